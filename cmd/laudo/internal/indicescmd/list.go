package indicescmd

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"maps"
	"slices"
	"strconv"
	"strings"
	"text/tabwriter"

	"laudo/cases/indices"
	"laudo/cmd/laudo/internal/usage"
	"laudo/engine/series"
)

// list writes one line for each series: the indices, then the average rates
// under the names that a case gives them.
func list(out io.Writer, dir string, all bool) error {
	library := indices.Open(dir)
	infos, err := library.List()
	if err != nil {
		return err
	}
	var general, averages []string
	hidden := 0
	for _, info := range infos {
		s, err := library.Lookup(info.Name)
		switch {
		case err != nil && !errors.Is(err, indices.ErrEmpty):
			return err
		case info.Kind != indices.Average:
			general = append(general, line(info.Name, info.Code, s, info.Title))
		case s != nil || all:
			_, product, _ := strings.Cut(info.Title, ", ") // the heading says the rest
			averages = append(averages, line(info.CreditType, info.Code, s, product))
		default:
			hidden++
		}
	}
	var b bytes.Buffer
	writeTable(&b, "Série\tSGS\tDe\tAté\tDescrição", general)
	b.WriteString("\nTaxas médias de juros do Banco Central, em % ao mês:\n")
	writeTable(&b, "Modalidade\tSGS\tDe\tAté\tDescrição", averages)
	if hidden > 0 {
		fmt.Fprintf(&b, "Há mais %s por baixar: veja `laudo indices --todas`.\n", usage.Count(hidden, "modalidade", "modalidades"))
	}
	b.WriteString("\nPara trazer meses novos ou uma série sem valores (-): laudo indices atualizar [NOME]\n")
	if dir != "" {
		fmt.Fprintf(&b, "Pasta de dados: %s\n", dir)
	}
	_, err = b.WriteTo(out)
	return err
}

func line(name string, code int, s *series.Series, title string) string {
	sgs, first, last := "-", "-", "-"
	if code != 0 {
		sgs = strconv.Itoa(code)
	}
	if s != nil {
		first, last = extent(s)
	}
	return strings.Join([]string{name, sgs, first, last, title}, "\t")
}

// extent returns the first and last months of a series, or days if it is daily.
func extent(s *series.Series) (first, last string) {
	if s.Daily != nil {
		days := slices.Collect(maps.Keys(s.Daily))
		return slices.Min(days).String(), slices.Max(days).String()
	}
	from, to := s.Range()
	return from.String(), to.String()
}

func writeTable(b *bytes.Buffer, heading string, lines []string) {
	w := tabwriter.NewWriter(b, 0, 0, 2, ' ', 0)
	fmt.Fprintln(w, heading)
	for _, line := range lines {
		fmt.Fprintln(w, line)
	}
	w.Flush()
}
