package main

import (
	"bytes"
	"errors"
	"fmt"
	"os"
	"path/filepath"

	"laudo/cmd/laudo/internal/bench/unit"
)

func (b *bench) pdfs() []row {
	statement := unit.CourtFile{Statement: 30}
	b.check(os.RemoveAll(filepath.Join(b.dir, dataFolder)))
	cold := b.readPDF(statement, 1)
	warm := b.readPDF(statement, 5)
	court := b.readPDF(unit.CourtFile{Statement: 30, Pleadings: 470}, 3)
	heavy := b.readPDF(unit.CourtFile{Statement: 30, Pleadings: 370, Scans: 100}, 3)
	const ms, mb = "%.0f ms", "%.0f MB"
	return []row{
		plain("30-page statement, first run", ms, cold.wall),
		plain("30-page statement, first run: CPU time", ms, cold.cpu),
		plain("30-page statement, first run: peak memory", mb, cold.megabytes),
		under("30-page statement", ms, warm.wall, 2000),
		plain("30-page statement: CPU time", ms, warm.cpu),
		plain("30-page statement: peak memory", mb, warm.megabytes),
		under("500-page court file", ms, court.wall, 20_000),
		plain("500-page court file: CPU time", ms, court.cpu),
		under("500-page court file: peak memory", mb, court.megabytes, 500),
		under("500 pages with 100 scans, 180 MB", ms, heavy.wall, 20_000),
		plain("500 pages with 100 scans: CPU time", ms, heavy.cpu),
		under("500 pages with 100 scans: peak memory", mb, heavy.megabytes, 500),
	}
}

// readPDF times `laudo ler`, with no pages named, and checks that it lists every entry.
func (b *bench) readPDF(file unit.CourtFile, runs int) cost {
	b.say("laudo ler: %+v", file)
	f, err := os.Create(filepath.Join(b.dir, "autos.pdf"))
	if err == nil {
		err = errors.Join(file.Write(f), f.Close())
	}
	b.check(err)
	costs := make([]cost, runs)
	for i := range costs {
		costs[i] = b.run(0, b.program, "ler", "autos.pdf", "--como", "lancamentos", "--saida", filepath.Join("out", "read.csv"))
		listing, err := os.ReadFile(filepath.Join(b.dir, "out", "read.csv"))
		b.check(err)
		if listed := bytes.Count(listing, []byte("PAGAMENTO")) + bytes.Count(listing, []byte("DEPOSITO")); listed != file.Entries() {
			b.check(fmt.Errorf("laudo ler listed %d entries of %d", listed, file.Entries()))
		}
	}
	return median(costs)
}
