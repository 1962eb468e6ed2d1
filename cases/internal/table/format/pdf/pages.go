package pdf

import (
	"regexp"
	"strconv"
	"strings"

	"laudo/cases/internal/table/grid"
	"laudo/cases/internal/typed"
	"laudo/engine/fault"
)

// namedPages reads the key paginas, as in "3-9, 12", "3 a 9 e 12" or "12-", and returns them in the file's order.
func namedPages(file grid.File, count int) ([]int, error) {
	const longest = 2000
	refuse := func(format string, args ...any) error {
		return grid.Refuse(file.Name, fault.InvalidPages, format, args...)
	}
	stretch := regexp.MustCompile(`^(\d{1,6})(?: ?(-| a | até | ate ) ?(\d{1,6})?)?$`)
	text := strings.ToLower(typed.Tidy(file.Pages))
	named := make([]bool, count+1)
	for part := range strings.SplitSeq(strings.NewReplacer(";", ",", ", e ", ",", " e ", ",").Replace(text), ",") {
		m := stretch.FindStringSubmatch(strings.TrimSpace(part))
		if m == nil || len(text) > longest {
			return nil, refuse("%s não é uma lista de páginas; escreva como 3-9, 12, ou 12- para ir da 12 ao fim", typed.Quote(file.Pages))
		}
		first, _ := strconv.Atoi(m[1])
		last := first
		if m[3] != "" {
			last, _ = strconv.Atoi(m[3])
		} else if m[2] != "" {
			last = max(count, first)
		}
		switch {
		case first == 0:
			return nil, refuse("não há página 0; a primeira do PDF é a 1")
		case last < first:
			return nil, refuse("as páginas %s estão em ordem inversa; escreva %d-%d", typed.Quote(m[0]), last, first)
		case last > count:
			return nil, refuse("não há página %d, pois o PDF termina na %d; use a numeração do leitor de PDF, e não a das folhas dos autos", last, count)
		}
		for n := first; n <= last; n++ {
			named[n] = true
		}
	}
	var pages []int
	for n, is := range named {
		if is {
			pages = append(pages, n)
		}
	}
	return pages, nil
}
