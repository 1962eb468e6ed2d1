package xlsx

import (
	"slices"
	"strconv"
	"strings"

	"laudo/engine"
	"laudo/report/internal/terms"
)

// sideSheet is a sheet that a scenario may have beside its main one. A side sheet
// can only be named through sideNames, so mainTab knows every name to avoid.
type sideSheet int

const (
	projectionSheet sideSheet = iota
	settlementSheet
	lateChargesSheet
	payoffSheet
	daysSheet
	refundsSheet
	sideSheets // how many there are
)

var sideNames = [sideSheets]string{
	projectionSheet:  "Projeção",
	settlementSheet:  "Acerto",
	lateChargesSheet: "Mora",
	payoffSheet:      "Quitação",
	daysSheet:        "Dias",
	refundsSheet:     "Pago a maior",
}

// tab names the side sheet of scenario i. The number keeps the scenarios apart.
func (s sideSheet) tab(i int) string { return strconv.Itoa(i+1) + " " + sideNames[s] }

// mainTab names the main sheet of scenario i. A title that would pass for one
// of its side sheets or of its audit's gets "Cenário" before it.
func (b *book) mainTab(i int, sc *engine.Scenario) string {
	number, title := strconv.Itoa(i+1)+" ", terms.ScenarioName(sc)
	if len([]rune(title)) >= longestSheetName-3 {
		title = terms.Label(sc.ID)
	}
	var reserved []string
	for side := range sideSheets {
		reserved = append(reserved, side.tab(i))
	}
	for _, part := range b.auditParts {
		reserved = append(reserved, part.Tab)
	}
	name := newSheet(number + title).name
	if slices.ContainsFunc(reserved, func(other string) bool { return strings.EqualFold(other, name) }) {
		return number + "Cenário " + title
	}
	return name
}

// freeName returns the name as a sheet can have it, with a number if another sheet
// has it. Spreadsheets ignore case, and would merge the two.
func (b *book) freeName(name string) string {
	name = newSheet(name).name
	free := name
	taken := func(s *sheet) bool { return strings.EqualFold(s.name, free) }
	for n := 2; taken(b.working) || taken(b.periods) || slices.ContainsFunc(b.sheets, taken); n++ {
		suffix, letters := " "+strconv.Itoa(n), []rune(name)
		free = strings.TrimSpace(string(letters[:min(len(letters), longestSheetName-len(suffix))])) + suffix
	}
	return free
}
