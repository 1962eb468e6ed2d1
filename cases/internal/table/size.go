package table

import (
	"path"
	"strings"

	"laudo/cases/internal/table/format/pdf/extract"
)

// SizeLimit is the most bytes to take from a file of that name. A court's whole file is far larger than a table.
func SizeLimit(name string) int64 {
	if strings.EqualFold(path.Ext(name), ".pdf") {
		return extract.MaxBytes
	}
	return MaxBytes
}
