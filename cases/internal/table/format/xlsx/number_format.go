package xlsx

import (
	"encoding/xml"
	"strconv"

	"laudo/cases/internal/table/format/spreadsheet"
)

func (w *workbook) readFormats(part string) error {
	custom := map[string]spreadsheet.Format{}
	within := ""
	return w.eachElement(part, func(e xml.StartElement) error {
		switch name := e.Name.Local; {
		case len(custom) > spreadsheet.MaxStyles || len(w.formats) > spreadsheet.MaxStyles:
			return errMalformed
		case name == "numFmts" || name == "cellStyleXfs" || name == "cellXfs" || name == "dxfs":
			within = name
		case name == "numFmt" && within == "numFmts":
			custom[spreadsheet.Attribute(e, "numFmtId")] = spreadsheet.ParseFormat(spreadsheet.Attribute(e, "formatCode"))
		case name == "xf" && within == "cellXfs":
			id := spreadsheet.Attribute(e, "numFmtId")
			f, ok := custom[id]
			if !ok {
				n, _ := strconv.Atoi(id)
				f = spreadsheet.BuiltInFormat(n)
			}
			w.formats = append(w.formats, f)
		}
		return nil
	})
}
