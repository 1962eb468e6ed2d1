package rows

import (
	"strings"

	"laudo/cases/internal/table"
	"laudo/cases/internal/typed"
)

// The column of an instalment's number and the headings of its due date, alike in payments and in a lender's statement.
var (
	InstalmentColumn = table.Column{
		Name: "parcela", Kind: table.Integer, Counters: []string{"prestacao", "mes", "periodo"},
		Headings: []string{"numero", "numero da parcela", "parcela numero", "numero da prestacao", "prestacao numero"},
	}
	DueHeadings = []string{"data de vencimento", "vence em"}
)

// Instalment reads 12, or 12/360 as lenders print it.
func (r *Row) Instalment(column string, count int) (int, bool) {
	return ReadCell(r, column, func(c table.Cell) (int, error) {
		n, err := c.Integer()
		if err == nil {
			return n, nil
		}
		text, _ := c.Text()
		if number, total, ok := strings.Cut(strings.Replace(text, " de ", "/", 1), "/"); ok {
			if of, _ := typed.Integer(total); of == count || count == 0 {
				return typed.Integer(number)
			}
		}
		return 0, err
	})
}
