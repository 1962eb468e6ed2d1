package specimen

import (
	"fmt"
	"strconv"
)

// series is the levels of an invented index, as a list or as a grid.
func series(d dice) *Statement {
	s := &Statement{Kind: "serie", Above: []string{"Tabela fictícia de atualização monetária"}, Needed: []string{"mes", "valor"}}
	year, start, count, level := d.between(1996, 2010), d.IntN(12), d.between(30, 150), d.between(10_000_000, 60_000_000)
	levels := map[int]string{} // by months since January of the first year
	for m := start; m < start+count; m++ {
		level += level * d.between(1, 120) / 10_000
		levels[m] = fmt.Sprintf("%d,%06d", level/1_000_000, level%1_000_000)
		s.Want = append(s.Want, map[string]string{"mes": fmt.Sprintf("%02d/%d", m%12+1, year+m/12), "valor": levels[m]})
	}
	years, blank := (start+count+11)/12, pick(d, "", "-", "------")
	at := func(y, month int) string {
		if text, ok := levels[12*y+month]; ok {
			return text
		}
		return blank
	}
	switch d.IntN(4) {
	case 0:
		s.Columns = []Column{{Title: pick(d, "Mês", "Competência", "Mês/Ano")}, {Title: pick(d, "Índice", "Número\níndice"), Align: Right}}
		for _, row := range s.Want {
			s.Rows = append(s.Rows, Row{Cells: []string{row["mes"], row["valor"]}})
		}
	case 1:
		s.Columns = []Column{{Title: "Ano"}, {Title: "Mês"}, {Title: "Número índice", Align: Right}}
		for m := start; m < start+count; m++ {
			cells := []string{"", monthNames[m%12], levels[m]}
			if m == start || m%12 == 0 {
				cells[0] = strconv.Itoa(year + m/12)
			}
			s.Rows = append(s.Rows, Row{Cells: cells})
		}
	case 2:
		monthsAcross(s, year, years, at)
	default:
		yearsAcross(s, year, years, d.between(4, 7), at)
	}
	return s
}

func monthsAcross(s *Statement, first, years int, at func(year, month int) string) {
	s.Columns = []Column{{Title: "Ano"}}
	for _, name := range monthNames {
		s.Columns = append(s.Columns, Column{Title: name, Align: Right})
	}
	for y := range years {
		cells := []string{strconv.Itoa(first + y)}
		for month := range monthNames {
			cells = append(cells, at(y, month))
		}
		s.Rows = append(s.Rows, Row{Cells: cells})
	}
}

// yearsAcross stacks blocks of so many years.
func yearsAcross(s *Statement, first, years, wide int, at func(year, month int) string) {
	s.Columns = make([]Column, wide+1)
	for i := range wide {
		s.Columns[i+1].Align = Right
	}
	for from := 0; from < years; from += wide {
		heading := []string{""}
		for y := range wide {
			heading = append(heading, strconv.Itoa(first+from+y))
		}
		s.Rows = append(s.Rows, Row{Cells: heading, Heading: true})
		for month, name := range monthNames {
			cells := []string{name}
			for y := range wide {
				cells = append(cells, at(from+y, month))
			}
			s.Rows = append(s.Rows, Row{Cells: cells})
		}
	}
}
