package indices

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"time"

	"laudo/cases/disk"
	"laudo/cases/indices/internal/sgs"
	"laudo/cases/indices/internal/store"
	"laudo/cases/internal/indextable"
	"laudo/cases/internal/table"
	"laudo/cases/internal/typed"
	"laudo/engine/calendar"
	"laudo/engine/fault"
	"laudo/engine/series"
)

// everyColumn, in place of a name, imports all the series a file identifies.
const everyColumn = "todas"

// Import takes the named series, or with "todas" each one, from a file that the
// SGS exported, or the named one from any table that a case may bring. The warnings are about rows of the file. As with Update, a
// series that fails does not keep the others from being saved.
func (u Updater) Import(ctx context.Context, name, path string) ([]Change, fault.List, error) {
	st, err := store.Read(u.Dir)
	if err != nil {
		return nil, nil, err
	}
	data, saved, err := readExport(path)
	if err != nil {
		return nil, nil, err
	}
	export, err := sgs.Open(table.Source{File: path, Data: data, Sheet: u.Sheet, Pages: u.Pages, Whole: true})
	if err != nil {
		return nil, nil, err
	}
	im := importer{u, st, export, dayInBrasilia(saved)}
	received, failures := im.readAll(name)
	export.WarnOfUnread()
	var changes []Change
	if len(received) > 0 {
		var refused []error
		changes, refused, err = save(ctx, u.Dir, received, store.Origin{Date: u.today(), File: typed.Tidy(filepath.Base(path))}, u.Replace)
		failures = append(append(failures, refused...), err)
	}
	for i, failure := range failures {
		failures[i] = inFile(path, failure)
	}
	return changes, export.Warnings, errors.Join(failures...)
}

// inFile puts in the file a fault that has no place of its own.
func inFile(path string, err error) error {
	if f := (fault.Fault{}); errors.As(err, &f) && f.File == "" && !errors.Is(err, ErrUnknown) {
		f.File = path
		return f
	}
	return err
}

// readExport returns a file's content, or enough to show that it is too large,
// and when it was saved.
func readExport(path string) (data []byte, saved time.Time, err error) {
	info, err := os.Stat(path)
	if err == nil && info.IsDir() {
		return nil, saved, inFile(path, faultf(fault.FileUnreadable, "é uma pasta; indique o arquivo exportado do SGS"))
	}
	var f *os.File
	if err == nil {
		f, err = os.Open(path)
	}
	if err == nil {
		defer f.Close()
		data, err = io.ReadAll(io.LimitReader(f, table.SizeLimit(path)+1))
	}
	switch {
	case errors.Is(err, fs.ErrNotExist):
		return nil, saved, inFile(path, faultf(fault.FileMissing, "o arquivo não existe. Confira o nome e a pasta"))
	case err != nil:
		return nil, saved, inFile(path, faultf(fault.FileUnreadable, "não foi possível ler o arquivo (%s). Se ele estiver aberto em outro programa, feche-o", disk.Reason(err)))
	}
	return data, info.ModTime(), nil
}

// importer turns the columns of one file into incoming series.
type importer struct {
	Updater
	store  *store.Store
	export *sgs.Export
	saved  calendar.Date
}

// readAll returns the groups of series that could be read, and why each of the others could not.
func (im importer) readAll(name string) (received [][]incoming, failures []error) {
	names, err := im.names(name)
	if err != nil {
		return nil, []error{err}
	}
	for _, name := range names {
		group, err := im.readGroup(name)
		switch {
		case err == nil:
			received = append(received, group)
		case !slices.ContainsFunc(failures, func(f error) bool { return f.Error() == err.Error() }): // a bad date fails every column
			failures = append(failures, err)
		}
	}
	all := slices.Concat(received...)
	if len(all) > 0 && !slices.ContainsFunc(all, incoming.hasValues) {
		why := ""
		if notes := all[0].notes; len(notes) > 0 {
			why = " (" + firstFew(notes) + ")"
		}
		return nil, append(failures, faultf(fault.SeriesWithoutValues, "o arquivo não traz nenhum valor que sirva para %s%s. Exporte a série de novo, com outro período", all[0].Name, why))
	}
	definitions := make([]definition, len(all))
	for i, in := range all {
		definitions[i] = in.definition
	}
	if err := im.checkUnit(definitions); err != nil {
		return nil, append(failures, err)
	}
	return received, failures
}

// names returns the series to import.
func (im importer) names(name string) ([]string, error) {
	if nameKey(name) != everyColumn {
		return []string{name}, nil
	}
	names := im.codes()
	if len(names) == 0 {
		return nil, faultf(fault.SeriesNotInExport, "o arquivo não diz de que série é. Escreva o nome dela no lugar de %q", everyColumn)
	}
	if i := slices.Index(names, strconv.Itoa(codeTR)); i >= 0 {
		names[i] = nameAnniversary
	}
	return names, nil
}

// readGroup reads one column. The TR of each day brings the monthly one along,
// whose known values show whether the file is the TR at all.
func (im importer) readGroup(name string) ([]incoming, error) {
	def, err := storable(name)
	if err != nil {
		return nil, err
	}
	definitions := []definition{def}
	if def.Name == nameAnniversary {
		monthly, _ := resolve(nameTR)
		definitions = append(definitions, monthly)
	}
	group := make([]incoming, len(definitions))
	for i, def := range definitions {
		if group[i], err = im.readSeries(def); err != nil {
			return nil, err
		}
	}
	return group, nil
}

// codes lists the series that the file's headings identify.
func (im importer) codes() []string {
	var codes []string
	for _, c := range im.export.Columns {
		if c.Code != 0 {
			codes = append(codes, strconv.Itoa(c.Code))
		}
	}
	return codes
}

// column finds a series by its code. Only in a file with no codes is a column
// taken on the user's word: the one that has the series' name, or the only one that fits.
func (im importer) column(def definition) (sgs.Column, error) {
	if !im.export.IsOwn() {
		return im.columnOfAnyTable(def)
	}
	codes := im.codes()
	var found []sgs.Column
	var titles []string
	for _, c := range im.export.Columns {
		named, _ := resolve(c.Title)
		if c.Code == def.Code || len(codes) == 0 && (named.Code == def.Code || named.Name == "" && len(im.export.Columns) == 1) {
			found = append(found, c)
		}
		titles = append(titles, typed.Quote(c.Title))
	}
	switch {
	case len(found) == 1:
		return found[0], nil
	case len(found) > 1:
		return sgs.Column{}, faultf(fault.AmbiguousHeading, "o arquivo tem %d colunas de %s. Deixe só uma", len(found), def.Name)
	case slices.ContainsFunc(im.export.Columns, def.isMonthlyOf):
		return sgs.Column{}, faultf(fault.SeriesUnfitForUse, "o arquivo traz a taxa de %s em %s, e os cálculos pedem a de cada mês. Exporte a série %d", def.CaseName(), perYear, def.Code)
	case len(codes) > 0:
		return sgs.Column{}, faultf(fault.SeriesNotInExport, "o arquivo não traz %s (SGS %d); os códigos que ele traz são: %s. Exporte a série %d ou importe uma dessas", def.Name, def.Code, firstFew(codes), def.Code)
	}
	return sgs.Column{}, faultf(fault.SeriesNotInExport, "nenhuma coluna de valores (%s) é identificada como %s. Dê à coluna certa o título %s", firstFew(titles), def.Name, def.Name)
}

// columnOfAnyTable reads a table that is not the SGS's own, and refuses a column that is titled as another series.
func (im importer) columnOfAnyTable(def definition) (sgs.Column, error) {
	w := indextable.Want{
		Name: def.Name, Unit: cmp.Or(def.Unit, im.Unit), Daily: def.daily || def.Code == codeTR, ValueAt: im.Column,
		HowToChoose: "--coluna %s, ou dê à certa o título " + def.Name, HowToMend: "importe uma planilha com o valor certo",
	}
	for _, c := range im.export.Columns {
		if named, _ := resolve(c.Title); named.Code == def.Code {
			w.Name, w.NameFirst = c.Title, true
		}
	}
	c, err := im.export.Find(w)
	named, _ := resolve(c.Title)
	if code := cmp.Or(c.Code, named.Code); err == nil && im.Column == "" && (code != 0 || named.Name != "") && code != def.Code {
		err = faultf(fault.SeriesNotInExport, "a coluna de valores %s é de outra série, e nenhuma é identificada como %s. Dê à coluna certa o título %[2]s", typed.Quote(c.Title), def.Name)
	}
	return c, err
}

func (im importer) readSeries(def definition) (incoming, error) {
	c, err := im.column(def)
	if err == nil && def.Kind == Other {
		def, err = im.describe(def, c)
	}
	if err != nil {
		return incoming{}, err
	}
	// A rate a month that is given for each day is a rate by anniversary.
	mayBeDaily := def.Kind == Other && monthlyUnit().MatchString(typed.Fold(c.Unit))
	rows, err := im.export.Rows(c, sgs.Layout{
		Percent: def.Unit == series.Percent,
		Levels:  def.Unit == series.Level || def.Unit == series.Amount,
		Daily:   def.daily || def.Code == codeTR,
	})
	if err != nil {
		return incoming{}, err
	}
	def.daily = def.daily || mayBeDaily && slices.ContainsFunc(rows, func(r sgs.Row) bool { return r.Start.Day() != 1 })
	in, err := newIncoming(def, rows, im.obtained(def, rows))
	in.unproven = c.Code == 0
	return in, err
}

// obtained is the day that tells whether a month was over. A file exported in
// the middle of a month holds part of its rate, however much later it is read.
func (im importer) obtained(def definition, rows []sgs.Row) calendar.Date {
	if !def.accrues || len(rows) == 0 || im.saved < rows[len(rows)-1].Start {
		return im.today()
	}
	return min(im.saved, im.today())
}

// The units of the site's headings, folded.
var (
	monthlyUnit = typed.Pattern(`%_?(?:a\.?m\.?|mensal|ao_mes)$`)
	otherPeriod = typed.Pattern(`%_?(?:a\.?[adts]\.?|anual|trimestral|ao_ano|ao_dia)`)
)

// describe gives an Other the title and the unit that its heading states.
func (im importer) describe(def definition, c sgs.Column) (definition, error) {
	var stated series.Unit
	switch unit := typed.Fold(c.Unit); {
	case monthlyUnit().MatchString(unit):
		stated = series.Percent
	case otherPeriod().MatchString(unit):
		return def, notMonthly(def, c.Unit)
	case unit == "indice":
		stated = series.Level
	case unit == "u.m.c.":
		stated = series.Amount
	}
	u := im.Updater
	if stated != "" {
		if u.Unit != "" && u.Unit != stated {
			return def, faultf(fault.UnitDiffers, "o arquivo dá a série %d em %s, o que corresponde a %s, e não a %s. Repita sem --unidade", def.Code, typed.Quote(c.Unit), stated, u.Unit)
		}
		u.Unit = stated
	}
	def, err := u.withUnit(def, im.store)
	if c.Code != 0 && c.Title != "" {
		def.Title = fmt.Sprintf("%.250s", c.Title)
	}
	return def, err
}
