package main

import (
	"cmp"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"time"

	"laudo/cases"
	"laudo/cmd/laudo/internal/bench/unit"
	"laudo/cmd/laudo/internal/job"
	"laudo/engine"
)

// bench runs programs in a scratch folder. After its first error it does nothing.
type bench struct {
	program, dir string
	office       string // LibreOffice's version
	err          error
}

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
// left so many PDFs there. With cores at 0 it may use them all.
func (b *bench) run(pdfs, cores int, program string, args ...string) cost {
	if b.check(os.RemoveAll(filepath.Join(b.dir, "out"))); b.err != nil {
		return cost{}
	}
	cmd := exec.Command(program, args...)
	cmd.Dir, cmd.Env = b.dir, append(os.Environ(), "LAUDO_DADOS="+filepath.Join(b.dir, "no-store"))
	if cores > 0 {
		cmd.Env = append(cmd.Env, "GOMAXPROCS="+strconv.Itoa(cores))
	}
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

// median runs something an odd number of times.
func median(runs int, f func() cost) cost {
	var walls, cpus []float64
	for range runs {
		c := f()
		walls, cpus = append(walls, c.wall), append(cpus, c.cpu)
	}
	return cost{wall: middle(walls), cpu: middle(cpus)}
}

func middle(values []float64) float64 { return slices.Sorted(slices.Values(values))[len(values)/2] }

func (b *bench) oneCase(shape unit.Shape, runs int) cost {
	b.say("laudo gerar: %d months, %d scenarios", shape.Months, shape.Scenarios)
	b.put("case.yaml", shape.YAML())
	return median(runs, func() cost { return b.run(1, 0, b.program, "gerar", "case.yaml", "--saida", "out") })
}

func (b *bench) batch(n, cores int) cost {
	b.say("laudo lote: %d cases", n)
	folder, shape := "cases-"+strconv.Itoa(n), unit.Unit
	for shape.Serial = range n {
		b.put(filepath.Join(folder, strconv.Itoa(shape.Serial)+".yaml"), shape.YAML())
	}
	return b.run(n, cores, b.program, "lote", folder, "--saida", "out")
}

// batchOnCores returns how many times faster two cores are than one. It compares
// neighbouring runs, since the machine's own speed drifts.
func (b *bench) batchOnCores(n int) float64 {
	var ratios []float64
	for range 15 {
		ratios = append(ratios, b.batch(n, 1).wall/b.batch(n, 2).wall)
	}
	return middle(ratios)
}

// recalculate is the setting without which LibreOffice prints the cached values.
const recalculate = `<?xml version="1.0" encoding="UTF-8"?>
<oor:items xmlns:oor="http://openoffice.org/2001/registry">
<item oor:path="/org.openoffice.Office.Calc/Formula/Load"><prop oor:name="OOXMLRecalcMode" oor:op="fuse"><value>0</value></prop></item>
</oor:items>`

// baseline times LibreOffice recalculating the unit's workbook and printing it
// to PDF: one file alone, and each further one of a single call.
func (b *bench) baseline() (first, further float64) {
	const files = 6
	version, err := exec.Command("soffice", "--version").Output()
	if err != nil {
		b.check(fmt.Errorf("the baseline needs LibreOffice: %w", err))
	}
	words := strings.Fields(string(version))
	b.office = strings.Join(words[:min(len(words), 2)], " ")
	b.say("%s", b.office)
	b.put("case.yaml", unit.Unit.YAML())
	b.run(1, 0, b.program, "gerar", "case.yaml", "--saida", "out")
	workbook, err := os.ReadFile(filepath.Join(b.dir, "out", "case.xlsx"))
	b.check(err)
	b.put("profile/user/registrymodifications.xcu", []byte(recalculate))
	args := []string{"-env:UserInstallation=file://" + filepath.Join(b.dir, "profile"), "--headless", "--convert-to", "pdf", "--outdir", "out"}
	for i := range files {
		args = append(args, strconv.Itoa(i)+".xlsx")
		b.put(args[len(args)-1], workbook)
	}
	convert := func(n int) func() cost {
		return func() cost { return b.run(n, 0, "soffice", args[:len(args)-files+n]...) }
	}
	convert(1)() // creates the profile, which a user has already
	first = median(3, convert(1)).wall
	return first, (median(3, convert(files)).wall - first) / (files - 1)
}

// engine returns the milliseconds of engine.Run, analysis and comparisons included, by scenario.
func (b *bench) engine() float64 {
	c, found := cases.Read(cases.Source{Name: "case.yaml", Data: unit.Unit.YAML()})
	if c == nil {
		b.check(errors.New(found.String()))
		return 0
	}
	job.CollectLess()
	const rounds = 20
	return median(11, func() cost {
		start := time.Now()
		for range rounds {
			if res, _ := engine.Run(c.Engine); res == nil {
				b.check(errors.New("the engine refused the unit case"))
			}
		}
		return cost{wall: milliseconds(time.Since(start))}
	}).wall / rounds / float64(unit.Unit.Scenarios)
}
