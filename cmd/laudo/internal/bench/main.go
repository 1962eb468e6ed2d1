// Command bench measures laudo against its targets of speed and memory, and
// against LibreOffice in the same run. docs/performance.md gives the method.
package main

import (
	"flag"
	"fmt"
	"os"
	"path/filepath"
	"runtime"
	"strings"

	"laudo/cmd/laudo/internal/bench/unit"
)

func main() {
	printCase := flag.Bool("case", false, "print the unit case and stop")
	payments := flag.Int("payments-case", 0, "print the case with `n` late payments and stop")
	months := flag.Int("rates-case", 0, "print the case with a new rate in each of `n` months and stop")
	suit := flag.Int("suit-case", 0, "print the lawsuit of `n` contracts and stop")
	chained := flag.Bool("chained", false, "with -suit-case, make the contracts one chain")
	suitsOnly := flag.Bool("suits", false, "measure only the lawsuits of 1 to 100 contracts, which needs no LibreOffice")
	pdfsOnly := flag.Bool("pdfs", false, "measure only the reading of PDFs, which needs no LibreOffice")
	program := flag.String("laudo", "./laudo", "the `binary` to measure")
	cases := flag.Int("cases", 50, "`size` of the small batch; the large one has ten times as many")
	flag.Parse()
	var err error
	switch {
	case *printCase:
		_, err = os.Stdout.Write(unit.Unit.YAML())
	case *payments > 0:
		_, err = os.Stdout.Write(unit.LatePayments(*payments))
	case *months > 0:
		_, err = os.Stdout.Write(unit.MonthlyRates(*months))
	case *suit > 0:
		_, err = os.Stdout.Write(unit.Suit{Contracts: *suit, Months: unit.SuitMonths, Chained: *chained}.YAML())
	default:
		err = measure(*program, *cases, *suitsOnly, *pdfsOnly)
	}
	if err != nil {
		fmt.Fprintln(os.Stderr, "bench:", err)
		os.Exit(1)
	}
}

func measure(program string, cases int, suitsOnly, pdfsOnly bool) error {
	program, err := filepath.Abs(program)
	if err != nil {
		return err
	}
	dir, err := os.MkdirTemp("", "laudo-bench-")
	if err != nil {
		return err
	}
	defer os.RemoveAll(dir)
	b := &bench{program: program, dir: dir}
	var tables []string
	everything := !suitsOnly && !pdfsOnly
	if everything {
		tables = append(tables, targetTable(b.all(cases)))
	}
	if everything || suitsOnly {
		tables = append(tables, b.suitTable())
	}
	if everything || pdfsOnly {
		tables = append(tables, targetTable(b.pdfs()))
	}
	if b.err != nil {
		return b.err
	}
	machine := fmt.Sprintf("%s/%s, %d cores, %s; %s", runtime.GOOS, runtime.GOARCH, runtime.NumCPU(), runtime.Version(), b.office)
	fmt.Print(strings.TrimSuffix(machine, "; "), "\n\n", strings.Join(tables, "\n"))
	return nil
}

func targetTable(rows []row) string {
	table := []byte("| Measure | Figure | Target | Met |\n|---|---|---|---|\n")
	for _, r := range rows {
		table = fmt.Appendf(table, "| %s | %s | %s | %s |\n", r.name, r.figure, r.target, r.verdict)
	}
	return string(table)
}

// row is a line of the report. One with no target only explains the others.
type row struct{ name, figure, target, verdict string }

func plain(name, format string, value float64) row {
	return row{name: name, figure: fmt.Sprintf(format, value)}
}

func judged(name, format string, value float64, relation string, target float64, met bool) row {
	r := row{name, fmt.Sprintf(format, value), relation + " " + fmt.Sprintf(format, target), "yes"}
	if !met {
		r.verdict = "**no**"
	}
	return r
}

func atLeast(name, format string, value, target float64) row {
	return judged(name, format, value, "at least", target, value >= target)
}

func under(name, format string, value, target float64) row {
	return judged(name, format, value, "under", target, value < target)
}

// slack is how much a ratio may pass 1 and still be called flat or linear.
const slack = 1.25

func (b *bench) all(cases int) []row {
	rounds := b.rounds(5, cases)
	of := func(figure func(round) float64) float64 { return medianOf(rounds, figure) }
	small := cost{wall: of(func(r round) float64 { return r.batch.wall }), megabytes: of(func(r round) float64 { return r.batch.megabytes })}
	large := b.batch(10 * cases)
	byMonths := b.growth(unit.Shape{Months: 300, Scenarios: 3, OwnIndex: true}, unit.Shape{Months: 1200, Scenarios: 3, OwnIndex: true})
	byScenarios := b.growth(unit.Shape{Months: 360, Scenarios: 6}, unit.Shape{Months: 360, Scenarios: 24})
	fewRates, manyRates := b.workbookBytes(300), b.workbookBytes(1200)
	payments := b.mostPayments()
	n := float64(cases)
	const ms, times, mb = "%.0f ms", "%.2f×", "%.0f MB"
	return []row{
		plain("LibreOffice, one file", ms, of(func(r round) float64 { return r.first })),
		plain("LibreOffice, each further file", ms, of(func(r round) float64 { return r.further })),
		plain("One case, whole process", ms, of(func(r round) float64 { return r.one.wall })),
		plain("One case, CPU time", ms, of(func(r round) float64 { return r.one.cpu })),
		atLeast("One case, against LibreOffice", "%.1f×", of(func(r round) float64 { return r.first / r.one.wall }), 15),
		plain("Batch, each case", "%.1f ms", small.wall/n),
		atLeast("Batch, against LibreOffice", "%.1f×", of(func(r round) float64 { return r.further * n / r.batch.wall }), 15),
		plain(fmt.Sprintf("Peak memory, %d cases", cases), mb, small.megabytes),
		under(fmt.Sprintf("Peak memory, %d cases", 10*cases), mb, large.megabytes, 300),
		under(fmt.Sprintf("Peak memory, %d cases against %d", 10*cases, cases), times, large.megabytes/small.megabytes, slack),
		under(fmt.Sprintf("Time a case, %d cases against %d", 10*cases, cases), times, large.wall/small.wall/10, slack),
		under("CPU time an instalment, 1200 against 300", times, byMonths, slack),
		under("CPU time a scenario, 24 against 6", times, byScenarios, slack),
		under("Workbook's size a month, with a new rate in each, 1200 against 300", times, manyRates/fewRates/4, slack),
		under("Peak memory, `calcular` on 200,000 late payments", mb, payments.megabytes, 2000),
	}
}
