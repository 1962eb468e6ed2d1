// Package indices holds the official series: the figures built into the
// program, overlaid by those the user fetched from the Banco Central's series
// service (SGS) or imported from its files.
package indices

import (
	"sync"

	"github.com/shopspring/decimal"

	"laudo/cases/indices/internal/store"
	"laudo/cases/internal/datadir"
	"laudo/engine/calendar"
	"laudo/engine/series"
)

// Library gives the official series. It reads the store once, at first need,
// and builds each series once; open another to see a later update. It is safe
// for concurrent use.
type Library struct {
	store func() (*store.Store, error)

	mu    sync.Mutex
	built map[string]*series.Series
}

// Open returns the embedded series overlaid by the store in dir, which need
// not exist. With an empty dir it returns the embedded series alone.
func Open(dir string) *Library {
	return &Library{
		store: sync.OnceValues(func() (*store.Store, error) { return store.Read(dir) }),
		built: map[string]*series.Series{},
	}
}

// DataDir returns the folder of the user's store: LAUDO_DADOS, or else the
// system's place for a program's data. It is empty if the user has no home.
func DataDir() string { return datadir.Path() }

// Lookup returns the series that Describe finds for name. It is shared: do not
// change it. The error is ErrUnknown, ErrEmpty, or a store that cannot be read.
func (l *Library) Lookup(name string) (*series.Series, error) {
	def, ok := resolve(name)
	if !ok {
		return nil, unknownSeries(name)
	}
	st, err := l.store()
	if err != nil {
		return nil, err
	}
	l.mu.Lock()
	defer l.mu.Unlock()
	if s := l.built[def.Name]; s != nil {
		return s, nil
	}
	s, err := build(def, st)
	if err != nil {
		return nil, err
	}
	if len(s.Values)+len(s.Daily) == 0 {
		return nil, emptySeries(def)
	}
	l.built[def.Name] = s
	return s, nil
}

// List describes every series of the catalogue, with values or not, and then
// the other SGS codes in the store.
func (l *Library) List() ([]Info, error) {
	var list []Info
	for _, def := range catalog() {
		list = append(list, def.Info)
	}
	st, err := l.store()
	if err != nil {
		return list, err
	}
	for _, name := range st.Names() {
		if def, ok := resolve(name); ok && def.Kind == Other {
			held, err := st.Get(name)
			if err != nil {
				return list, err
			}
			list = append(list, def.withStored(held).Info)
		}
	}
	return list, nil
}

// Names returns the series' names, for suggestions. The averages are left out.
func (l *Library) Names() []string {
	list, _ := l.List() // a bad store is reported by Lookup
	var names []string
	for _, info := range list {
		if info.Kind != Average {
			names = append(names, info.Name)
		}
	}
	return names
}

// Fingerprint changes when the store's contents do, and is empty when there is
// no store. The embedded figures change only with the program.
func (l *Library) Fingerprint() (string, error) {
	st, err := l.store()
	if err != nil {
		return "", err
	}
	return st.Fingerprint(), nil
}

// withStored completes an Other with what the store knows of it.
func (def definition) withStored(held store.Series) definition {
	if def.Kind == Other && len(held.Values) > 0 {
		def.Unit, def.daily = series.Unit(held.Unit), held.Daily
		if held.Title != "" {
			def.Title = held.Title
		}
	}
	return def
}

// build joins a series' embedded and stored values.
func build(def definition, st *store.Store) (*series.Series, error) {
	switch def.Name {
	case nameSavings:
		return buildSavings(def, st)
	case nameBonds:
		return buildBonds(def), nil
	case nameTJSP:
		return buildTJSP(def, st)
	case nameFederal:
		return buildFederal(def, st)
	}
	held, err := st.Get(def.Name)
	if err != nil {
		return nil, err
	}
	def = def.withStored(held)
	s := def.withoutValues()
	if def.daily {
		s.Caveats = caveats(def, nil, held)
		s.Daily = map[calendar.Date]decimal.Decimal{}
		for p, v := range held.Values {
			if p.End == 0 {
				s.Daily[p.Start] = v.Number
			}
		}
		return s, nil
	}
	s.Values = embeddedValues(def)
	s.Caveats = caveats(def, s.Values, held)
	for p, v := range held.Values {
		s.Values[p.Start.Month()] = v.Number
	}
	return s, nil
}

// buildNamed is build for a series of the catalogue.
func buildNamed(name string, st *store.Store) (*series.Series, error) {
	def, _ := resolve(name)
	return build(def, st)
}

func (def definition) withoutValues() *series.Series {
	return &series.Series{
		Name: def.Name, Title: def.Title, Unit: def.Unit, Official: true, Source: def.Source, Code: def.Code,
		Table: def.Table(), BusinessDays: def.businessDays,
	}
}

func embeddedValues(def definition) map[calendar.Month]decimal.Decimal {
	var rows [][]string
	if def.hasFile {
		rows = embeddedRows(def.Name)
	}
	values := make(map[calendar.Month]decimal.Decimal, len(rows))
	for _, row := range rows {
		values[isoMonth(row[0])] = decimal.RequireFromString(row[1])
	}
	return values
}
