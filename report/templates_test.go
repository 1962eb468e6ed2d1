package report

import (
	"testing"

	"laudo/templates"
)

// The embedded templates are not checked at run time, so they are here, as an
// office's own would be.
func TestEmbeddedTemplatesPassTheCheck(t *testing.T) {
	if _, faults := LoadTemplates(templates.FS(), "templates"); faults != nil {
		t.Fatal(faults)
	}
}
