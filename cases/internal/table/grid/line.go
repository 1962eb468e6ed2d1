package grid

import (
	"strconv"

	"laudo/engine/fault"
)

// LineNumber follows "linha" in a message: "12", or "12 da página 3" in a PDF.
func LineNumber(p fault.Place) string { return strconv.Itoa(p.Line) + OfPage(p.Page) }

// OfPage follows the numbers of some lines: " da página 3", or nothing outside a PDF.
func OfPage(page int) string {
	if page == 0 {
		return ""
	}
	return " da página " + strconv.Itoa(page)
}
