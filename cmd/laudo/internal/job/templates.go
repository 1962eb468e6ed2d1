package job

import (
	"os"

	"laudo/engine/fault"
	"laudo/report"
)

// Templates reads an office's folder. With no folder it returns nil: the embedded ones.
func Templates(dir string) (*report.Templates, fault.List) {
	if dir == "" {
		return nil, nil
	}
	if info, err := os.Stat(dir); err != nil || !info.IsDir() {
		return nil, fault.List{{
			Place: fault.Place{File: dir}, Code: fault.TemplatesMissing,
			Message: "pasta de modelos não encontrada; crie-a com laudo modelos PASTA",
		}}
	}
	return report.LoadTemplates(os.DirFS(dir), dir)
}
