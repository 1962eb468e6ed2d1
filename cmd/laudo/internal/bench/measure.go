package main

import (
	"cmp"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"time"

	"laudo/cmd/laudo/internal/bench/unit"
)

// bench runs programs in a scratch folder. After its first error it does nothing.
type bench struct {
	program, dir string
	office       string   // LibreOffice's version
	env          []string // added to that of each program
	err          error
}

// dataFolder stands for the user's. It has no series, and holds only the compiled PDF reader.
const dataFolder = "data"

// cost is what a process took. Times are in milliseconds.
type cost struct{ wall, cpu, megabytes float64 }

func milliseconds(d time.Duration) float64 { return d.Seconds() * 1000 }

func (b *bench) check(err error) { b.err = cmp.Or(b.err, err) }

func (b *bench) say(format string, args ...any) {
	if b.err == nil {
		fmt.Fprintf(os.Stderr, format+"\n", args...)
	}
}

func (b *bench) put(name string, data []byte) {
	path := filepath.Join(b.dir, name)
	b.check(os.MkdirAll(filepath.Dir(path), 0o777))
	b.check(os.WriteFile(path, data, 0o666))
}

// run times a program that writes into a new folder "out", and checks that it
// left so many PDFs there.
func (b *bench) run(pdfs int, program string, args ...string) cost {
	b.check(os.RemoveAll(filepath.Join(b.dir, "out")))
	if b.err != nil {
		return cost{}
	}
	cmd := exec.Command(program, args...)
	cmd.Dir, cmd.Env = b.dir, slices.Concat(os.Environ(), b.env, []string{"LAUDO_DADOS=" + filepath.Join(b.dir, dataFolder)})
	start := time.Now()
	out, err := cmd.CombinedOutput()
	wall := time.Since(start)
	if written, _ := filepath.Glob(filepath.Join(b.dir, "out", "*.pdf")); err == nil && len(written) != pdfs {
		err = fmt.Errorf("%d PDFs, want %d", len(written), pdfs)
	}
	if err != nil {
		b.check(fmt.Errorf("%s: %w\n%.2000s", cmd, err, out))
		return cost{}
	}
	state := cmd.ProcessState
	return cost{milliseconds(wall), milliseconds(state.UserTime() + state.SystemTime()), peakMegabytes(state)}
}

// median returns the middle value of each figure of an odd number of runs.
func median(runs []cost) cost {
	return cost{
		wall:      medianOf(runs, func(c cost) float64 { return c.wall }),
		cpu:       medianOf(runs, func(c cost) float64 { return c.cpu }),
		megabytes: medianOf(runs, func(c cost) float64 { return c.megabytes }),
	}
}

// medianOf returns the middle value of a figure of some rounds.
func medianOf[T round | cost](rounds []T, figure func(T) float64) float64 {
	values := make([]float64, len(rounds))
	for i, r := range rounds {
		values[i] = figure(r)
	}
	return middle(values)
}

func middle(values []float64) float64 { return slices.Sorted(slices.Values(values))[len(values)/2] }

func (b *bench) oneCase(shape unit.Shape, runs int) cost {
	b.say("laudo gerar: %d months, %d scenarios", shape.Months, shape.Scenarios)
	b.put("case.yaml", shape.YAML())
	costs := make([]cost, runs)
	for i := range costs {
		costs[i] = b.run(1, b.program, "gerar", "case.yaml", "--saida", "out")
	}
	return median(costs)
}

func (b *bench) batch(n int) cost {
	b.say("laudo lote: %d cases", n)
	folder, shape := "cases-"+strconv.Itoa(n), unit.Unit
	for shape.Serial = range n {
		b.put(filepath.Join(folder, strconv.Itoa(shape.Serial)+".yaml"), shape.YAML())
	}
	return b.run(n, b.program, "lote", folder, "--saida", "out")
}

// recalculate is the setting without which LibreOffice prints the cached values.
const recalculate = `<?xml version="1.0" encoding="UTF-8"?>
<oor:items xmlns:oor="http://openoffice.org/2001/registry">
<item oor:path="/org.openoffice.Office.Calc/Formula/Load"><prop oor:name="OOXMLRecalcMode" oor:op="fuse"><value>0</value></prop></item>
</oor:items>`

// round is the program and LibreOffice timed one right after the other, since a
// shared machine's speed drifts from minute to minute.
type round struct {
	first, further float64 // LibreOffice: one file alone, and each further one of a single call
	one, batch     cost
}

// rounds times the unit alone and in a batch of so many cases, beside LibreOffice.
func (b *bench) rounds(n, cases int) []round {
	convert := b.converter()
	all := make([]round, n)
	for i := range all {
		r := &all[i]
		r.one = b.oneCase(unit.Unit, 5)
		r.first = convert(1).wall
		r.further = (convert(officeFiles).wall - r.first) / (officeFiles - 1)
		r.batch = b.batch(cases)
	}
	return all
}

const officeFiles = 4

// converter returns what has LibreOffice recalculate some copies of the unit's workbook and print them to PDF.
func (b *bench) converter() func(files int) cost {
	version, err := exec.Command("soffice", "--version").Output()
	if err != nil {
		b.check(fmt.Errorf("the baseline needs LibreOffice: %w", err))
	}
	words := strings.Fields(string(version))
	b.office = strings.Join(words[:min(len(words), 2)], " ")
	b.say("%s", b.office)
	b.put("case.yaml", unit.Unit.YAML())
	b.run(1, b.program, "gerar", "case.yaml", "--saida", "out")
	workbook, err := os.ReadFile(filepath.Join(b.dir, "out", "case.xlsx"))
	b.check(err)
	b.put("profile/user/registrymodifications.xcu", []byte(recalculate))
	args := []string{"-env:UserInstallation=file://" + filepath.Join(b.dir, "profile"), "--headless", "--convert-to", "pdf", "--outdir", "out"}
	for i := range officeFiles {
		args = append(args, strconv.Itoa(i)+".xlsx")
		b.put(args[len(args)-1], workbook)
	}
	convert := func(files int) cost { return b.run(files, "soffice", args[:len(args)-officeFiles+files]...) }
	convert(1) // creates the profile, which a user has already
	return convert
}

// growth is how much more CPU time a unit of size takes in a case four times as large. The two are run in turns.
func (b *bench) growth(small, large unit.Shape) float64 {
	ratios := make([]float64, 5)
	for i := range ratios {
		ratios[i] = b.oneCase(large, 1).cpu / b.oneCase(small, 1).cpu / 4
	}
	return middle(ratios)
}

// workbookBytes returns the size of the workbook of a loan whose rate changes each month.
func (b *bench) workbookBytes(months int) float64 {
	b.say("laudo gerar: a new rate in each of %d months", months)
	b.put("case.yaml", unit.MonthlyRates(months))
	b.run(0, b.program, "gerar", "case.yaml", "--saida", "out", "--formatos", "xlsx")
	info, err := os.Stat(filepath.Join(b.dir, "out", "case.xlsx"))
	if err != nil {
		b.check(err)
		return 0
	}
	return float64(info.Size())
}

// mostPayments calculates a case with as many late payments as a table may hold.
func (b *bench) mostPayments() cost {
	b.say("laudo calcular: %d late payments", unit.MostPayments)
	b.put("case.yaml", unit.LatePayments(unit.MostPayments))
	return b.run(0, b.program, "calcular", "case.yaml")
}
