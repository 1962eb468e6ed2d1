package indices

import (
	"context"
	"slices"
	"time"

	"laudo/cases/indices/internal/sgs"
	"laudo/cases/indices/internal/store"
	"laudo/engine"
	"laudo/engine/calendar"
	"laudo/engine/fault"
	"laudo/engine/series"
)

// ServiceAddress is the Banco Central's own address for Updater.Address.
const ServiceAddress = "https://" + serviceHost + "/dados/serie"

const serviceHost = "api.bcb.gov.br"

// Updater changes the store in Dir. Each series changes whole or not at all.
type Updater struct {
	Dir     string
	Address string      // of the SGS; Update has no default
	Unit    series.Unit // of the SGS codes that the catalogue lacks
	Replace bool        // a value received replaces a different one held; it implies Whole
	Whole   bool        // Update asks for every month, and so finds a difference however old

	// Import reads only these, if given: a workbook's sheet, a PDF's pages, and the column or row that has a title or a letter.
	Sheet, Pages, Column string

	Progress func(line string) // optional; lines in Portuguese

	now   func() time.Time                           // nil for the real clock
	sleep func(context.Context, time.Duration) error // nil for the real clock
}

// Update fetches the missing and the recent months of each series named. With
// no names it takes the usual series and all those already in the store.
//
// Each series is saved as it comes, so there may be both changes and an error.
// The error joins those of the series that failed.
func (u Updater) Update(ctx context.Context, names ...string) ([]Change, error) {
	st, err := store.Read(u.Dir)
	if err != nil {
		return nil, err
	}
	definitions, err := u.targets(st, names)
	if err != nil {
		return nil, err
	}
	client, err := sgs.New(u.Address)
	if err != nil {
		return nil, faultf(fault.InvalidAddress, "%v", err)
	}
	client.Sleep = u.sleep
	client.Notify = func(line string) { u.progress("    " + line) }
	d := &downloader{Updater: u, client: client, before: st, named: len(names) > 0, origin: store.Origin{Date: u.today()}}
	if client.Host() != serviceHost {
		d.origin.Host = client.Host()
	}
	return d.updateAll(ctx, byCode(definitions))
}

// Remove forgets what the store holds of a series, and returns how many values
// that was. The embedded ones stay.
func (u Updater) Remove(ctx context.Context, name string) (removed int, err error) {
	def, err := storable(name)
	if err != nil && def.Kind != Other { // an earlier release may have stored a code that is now refused
		return 0, err
	}
	err = store.Change(ctx, u.Dir, func(st *store.Store) (err error) {
		removed, err = st.Remove(def.Name)
		return err
	})
	return removed, err
}

// targets resolves the names, so that a mistake is found before any download.
func (u Updater) targets(st *store.Store, names []string) ([]definition, error) {
	if len(names) == 0 {
		names = usualNames(st)
	}
	var definitions []definition
	for _, name := range names {
		def, err := updatable(name)
		if err == nil && def.Kind == Other {
			def, err = u.withUnit(def, st)
		}
		if err != nil {
			return nil, err
		}
		if !slices.ContainsFunc(definitions, func(o definition) bool { return o.Name == def.Name }) {
			definitions = append(definitions, def)
		}
	}
	return definitions, u.checkUnit(definitions)
}

// checkUnit refuses a unit that contradicts the catalogue. With unknown codes
// among the definitions, the unit is meant for those.
func (u Updater) checkUnit(definitions []definition) error {
	if u.Unit == "" || slices.ContainsFunc(definitions, func(def definition) bool { return def.Kind == Other }) {
		return nil
	}
	for _, def := range definitions {
		if def.Unit != u.Unit {
			return faultf(fault.UnitDiffers, "a unidade de %s é %s, e não %s. Repita sem --unidade", def.Name, def.Unit, u.Unit)
		}
	}
	return nil
}

func usualNames(st *store.Store) []string {
	var names []string
	for _, def := range catalog() {
		if def.usual {
			names = append(names, def.Name)
		}
	}
	for _, name := range st.Names() {
		if _, err := updatable(name); err == nil { // a later release may have stored others
			names = append(names, name)
		}
	}
	return names
}

// updatable returns the definition under which a name's new values are stored.
func updatable(name string) (definition, error) {
	def, ok := resolve(name)
	switch {
	case !ok:
		return def, unknownSeries(name)
	case def.follows != "":
		return updatable(def.follows)
	case def.Code == 0:
		return def, faultf(string(engine.SeriesEnded), "%s não existe no SGS, e por isso não se baixa nem se importa: `laudo indices` diz até onde ela vai. Para usar outros valores, informe-os em `series`, no arquivo do caso", def.Name)
	case def.Code == codeRoundedTR:
		return def, faultf(fault.SeriesUnfitForUse, "a série %d traz a TR com só duas casas até 06/2002. Use a série tr (SGS %d)", def.Code, codeTR)
	case def.yearly():
		return def, notMonthly(def, perYear)
	}
	return def, nil
}

// storable is updatable for importing and removing. There a court's table must not
// stand for the series that extends it: its index numbers would be taken for percentages.
func storable(name string) (definition, error) {
	if def, _ := resolve(name); def.Table() && def.follows != "" {
		return def, faultf(fault.SeriesUnfitForUse, "%s não tem valores guardados: os meses novos são calculados pela série %s. Use essa série no comando ou, para outros valores da tabela, informe-os em `series`, no arquivo do caso", def.Name, def.follows)
	}
	return updatable(name)
}

// withUnit gives an Other the unit it was stored with or the user states. The
// service does not tell it, and the values do not show it.
func (u Updater) withUnit(def definition, st *store.Store) (definition, error) {
	held, err := st.Get(def.Name)
	if err != nil {
		return def, err
	}
	def = def.withStored(held)
	if u.Unit != "" {
		def.Unit = u.Unit
	}
	if !slices.Contains([]series.Unit{series.Percent, series.Factor, series.Level, series.Amount}, def.Unit) {
		return def, faultf(fault.MissingUnit, "o programa não conhece a unidade da série %d. Confira-a no SGS e informe --unidade percentual (variação ou taxa no mês, nunca ao ano), fator, indice (número-índice) ou valor (em moeda da época)", def.Code)
	}
	return def, incoming{definition: def}.checkShape(held)
}

func (u Updater) today() calendar.Date {
	if u.now != nil {
		return dayInBrasilia(u.now())
	}
	return dayInBrasilia(time.Now())
}

func (u Updater) progress(line string) {
	if u.Progress != nil {
		u.Progress(line)
	}
}
