package rows

import (
	"strings"
	"testing"

	"laudo/cases/internal/table"
	"laudo/engine/fault"
)

// placed is a row that has only a place.
type placed struct {
	listItem
	page, line int
}

func (p placed) Place() fault.Place { return fault.Place{Page: p.page, Line: p.line} }

func TestLinesNameTheirPages(t *testing.T) {
	for want, places := range map[string][][2]int{
		"a linha 3":               {{0, 3}},
		"a linha 3 da página 2":   {{2, 3}},
		"as linhas 3, 4 e 9 a 11": {{0, 3}, {0, 4}, {0, 9}, {0, 10}, {0, 11}},
		"as linhas 3 e 4 da página 1 e 5 da página 2": {{1, 3}, {1, 4}, {2, 5}},
		"as linhas 1, 3, 5, 7, 9, 11, 13, 15, 17, 19, 21 e 23 da página 1 e mais 2": {
			{1, 1}, {1, 3}, {1, 5}, {1, 7}, {1, 9}, {1, 11}, {1, 13}, {1, 15}, {1, 17}, {1, 19}, {1, 21}, {1, 23}, {1, 25}, {2, 1},
		},
	} {
		var list []*Row
		for _, p := range places {
			list = append(list, &Row{Cells: placed{page: p[0], line: p[1]}})
		}
		if got := Lines(list); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}

func tableWith(t *testing.T, title string, cells []string) *table.Table {
	t.Helper()
	text := "data;valor;" + title + ";fim\n"
	for _, cell := range cells {
		text += "10/01/2024;100,00;" + cell + ";x\n"
	}
	read, faults := table.Read(table.Source{Data: []byte(text)}, []table.Column{{Name: "data", Kind: table.Date}, {Name: "valor", Kind: table.Amount}})
	if faults.Failed() {
		t.Fatal(faults)
	}
	return read
}

func TestUnreadTellsAmountsFromOtherFigures(t *testing.T) {
	for column, want := range map[string]bool{
		"Multa|R$ 1,00": true, "Outro|1,00 D": true, "|12,50": true, "|500|750": true, "FGTS|500|500": true, "Valor do documento|500|750": true,
		"Documento|1|12,50": true, "FGTS Quota/ Valor|0 / 0,00": true, "Seguro|2x(13,37)": true, "Outro|1,283.71": true, "Taxa|1%": true, "Outro|-|-|3,10": true,
		"Documento|73.700|12.345": false, "Ag. origem|3210|1": false, "Tipo|310|310": false, "Outro|1|2|3": false, "|7|6|5": false, "Outro|000123|551": false,
		"Outro|12345678901": false, "Dias|31|28": false, "Obs|PIX|TED|123": false, "Outro|10/01/2024": false, "Nº|12|40": false,
	} {
		parts := strings.Split(column, "|")
		if got := len(Unread(tableWith(t, parts[0], parts[1:]))) == 1; got != want {
			t.Errorf("%s: holds amounts is %v", column, got)
		}
	}
}

func TestAUsedColumnIsNotUnread(t *testing.T) {
	read := tableWith(t, "Multa", []string{"2,00"})
	if got := UnreadWarning(Unread(read), "confira").Message; got != `a coluna "Multa" (C) traz valores, mas não foi lida; confira` {
		t.Error(got)
	}
	table.Use(read, "valor", 2)
	if left := Unread(read); len(left) > 0 {
		t.Errorf("still unread: %v", left)
	}
}
