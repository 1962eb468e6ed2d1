package xlsx

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"regexp"
	"slices"
	"strings"

	"github.com/shopspring/decimal"
	"github.com/xuri/excelize/v2"

	"laudo/engine/calendar"
	"laudo/engine/fault"
	"laudo/engine/record"
	"laudo/report/internal/readings"
	"laudo/report/internal/tables"
)

const (
	mendedGround   = "FFEB9C"
	doubtfulGround = "FFC7CE"
)

// WriteListing writes a file's rows to be checked by eye, and a second sheet on how they were read.
// A case can name the workbook, so only the first sheet has cells that could pass for a column's title.
func WriteListing(out io.Writer, l *record.Listing, faults fault.List, version string) (err error) {
	f := newFile()
	defer func() {
		if err = errors.Join(err, f.Close()); err != nil {
			err = fmt.Errorf("não foi possível gerar a planilha: %w", err)
		}
	}()
	rows, w := listedRows(l, faults), listWriter{file: f, styles: map[listLook]int{}}
	err = errors.Join(
		describe(f, excelize.DocProperties{Title: "Leitura de tabela"}, calendar.NewDate(2000, 1, 1), version),
		f.SetSheetName(f.GetSheetName(0), rows.name),
		w.write(rows), w.write(readingList(l, faults)),
	)
	if err != nil || w.err != nil {
		return cmp.Or(err, w.err)
	}
	return save(out, f)
}

// listedRows has no title, which a case would warn of, and says in words where each row is, as a number would be a figure left unread.
func listedRows(l *record.Listing, faults fault.List) list {
	toCheck := map[string][]string{}
	for _, n := range slices.Concat(l.Mended, l.Doubts) {
		row := readings.Row(n.Place)
		toCheck[row] = append(toCheck[row], strings.TrimPrefix(readings.ColumnAt(&l.Reading, n.Place)+": "+readings.Note(n), ": "))
	}
	for _, f := range faults {
		if row := readings.Row(f.Place); !f.Warning && row != "" {
			toCheck[row] = append(toCheck[row], "Erro: "+f.Message)
		}
	}
	sheet := list{name: "Linhas", headings: append(slices.Clone(l.Keys), "No arquivo")}
	if len(toCheck) > 0 {
		sheet.headings = append(sheet.headings, toCheckHeading)
	}
	for _, r := range l.Rows {
		cells := make([]listCell, len(r.Cells), len(sheet.headings))
		for i, c := range r.Cells {
			cells[i] = listedCell(c)
			switch {
			case c.Doubtful || r.Unreadable:
				cells[i].ground = doubtfulGround
			case c.Mended:
				cells[i].ground = mendedGround
			}
		}
		row := readings.Row(r.Place)
		cells = append(cells, listCell{text: row}, listCell{text: strings.Join(toCheck[row], ". "), alarm: true})
		sheet.rows = append(sheet.rows, cells[:len(sheet.headings)])
	}
	return sheet
}

// listedNumber has no zero in front, which a code or a contract's number would lose.
var listedNumber = regexp.MustCompile(`^(-?(?:0|[1-9]\d*))(?:,(\d+))?(%?)$`)

// listedCell keeps as text a number that a spreadsheet's fifteen digits would change.
func listedCell(c record.ListedCell) listCell {
	cell := listCell{text: c.Text, whole: true}
	if c.IsText {
		return cell
	}
	if day, isMonth := readings.Day(c.Text); day != 0 {
		cell.format, cell.number = tables.Date, float64(day)
		if isMonth {
			cell.format = tables.Month
		}
		return cell
	}
	m := listedNumber.FindStringSubmatch(c.Text)
	if m == nil || len(strings.TrimPrefix(m[1], "-"))+len(m[2]) > 15 {
		return cell
	}
	d := decimal.RequireFromString(m[1] + m[2]).Shift(-int32(len(m[2])))
	cell.format, cell.places = tables.Number, uint8(len(m[2]))
	switch {
	case m[3] != "":
		cell.format, d = tables.Stated, d.Shift(-2)
	case m[2] == "":
		cell.format = tables.Integer
	}
	cell.number, cell.text = d.InexactFloat64(), c.Text+strings.Repeat(" ", len(m[1])/3) // room for the thousands' marks
	return cell
}

func readingList(l *record.Listing, faults fault.List) list {
	sheet := list{
		name: "Leitura", title: "Como o arquivo foi lido", headings: []string{"Assunto", "No arquivo", whatHeading},
	}
	if len(l.Mended)+len(l.Doubts) > 0 {
		sheet.notes = []string{"Na aba Linhas, o amarelo marca o que foi corrigido, e o vermelho, o que ficou em dúvida."}
	}
	add := func(subject, where, what string, alarm bool) {
		sheet.rows = append(sheet.rows, []listCell{{text: subject, alarm: alarm}, {text: where}, {text: what}})
	}
	add("O que foi lido", "", readings.Overview(l), false)
	add("Conferência", "", readings.Footing(&l.Reading), l.Footing == record.DoesNotFoot)
	for _, f := range faults {
		if f.Warning {
			add("Aviso", readings.Row(f.Place), readings.Sentence(f.Message), false)
		} else {
			add("Erro", readings.Row(f.Place), readings.Sentence(f.Message), true)
		}
	}
	for _, remark := range l.Remarks {
		add("Modo de ler", "", readings.Sentence(remark), false)
	}
	for _, c := range l.Columns {
		where := strings.TrimSuffix("coluna "+c.Letter, " ")
		if c.Key == "" {
			add("Coluna não lida", where, readings.Column(c)+" traz valores, e não foi lida.", true)
		} else {
			add("Coluna lida", where, readings.Column(c)+" foi lida como "+c.Key+".", false)
		}
	}
	for _, n := range l.Mended {
		add("Corrigido na leitura", readings.Row(n.Place), readings.Sentence(readings.Note(n)), false)
	}
	for _, n := range l.Doubts {
		add("Em dúvida", readings.Row(n.Place), readings.Sentence(readings.Note(n)), true)
	}
	for _, figures := range []bool{true, false} {
		subject := "De fora, sem valores"
		if figures {
			subject = "De fora, com valores"
		}
		for _, n := range l.Aside {
			if n.Figures == figures {
				add(subject, readings.Row(n.Place), "Por ser "+n.Reason+": "+n.Text, false)
			}
		}
	}
	return sheet
}

// The headings of columns of sentences, which are wider.
const (
	toCheckHeading = "A conferir"
	whatHeading    = "O que se encontrou"
)
