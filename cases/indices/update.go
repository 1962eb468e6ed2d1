package indices

import (
	"context"
	"fmt"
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

// earliest is where the request for a whole series starts.
var earliest = calendar.NewMonth(1940, 1)

// Updater changes the store in Dir. Each call changes it whole or not at all.
type Updater struct {
	Dir     string
	Address string      // of the SGS; Update has no default
	Unit    series.Unit // of the SGS codes that the catalogue lacks
	Replace bool        // a value received replaces a different one held

	Progress func(line string) // optional; lines in Portuguese

	now   func() time.Time                           // nil for the real clock
	sleep func(context.Context, time.Duration) error // nil for the real clock
}

// Update fetches the whole of each series named, so that a value that differs
// from one held is found however old it is. With no names it takes the usual
// series and all those already in the store.
func (u Updater) Update(ctx context.Context, names ...string) ([]Change, error) {
	definitions, err := u.targets(names)
	if err != nil {
		return nil, err
	}
	client, err := sgs.New(u.Address)
	if err != nil {
		return nil, faultf(fault.InvalidAddress, "%v", err)
	}
	client.Sleep = u.sleep
	client.Notify = func(line string) { u.progress("    " + line) }

	today := u.today()
	fetched := map[int][]sgs.Row{} // the two TR series share one download
	var received []incoming
	for i, def := range definitions {
		u.progress(fmt.Sprintf("[%d/%d] %s (SGS %d)", i+1, len(definitions), def.Name, def.Code))
		if _, ok := fetched[def.Code]; !ok {
			from := max(def.since, earliest).First()
			fetched[def.Code], err = client.Fetch(ctx, def.Code, from, today, def.daily || def.Code == codeTR)
			if err != nil {
				return nil, fetchFailed(ctx, def, err)
			}
		}
		if len(fetched[def.Code]) == 0 && len(names) > 0 {
			return nil, faultf(fault.SeriesWithoutValues, "o serviço não trouxe nenhum valor de %s (SGS %d). Confira o código no site do SGS ou tente mais tarde", def.Name, def.Code)
		}
		in, err := newIncoming(def, fetched[def.Code], today)
		if err != nil {
			return nil, err
		}
		received = append(received, in)
	}
	if !slices.ContainsFunc(received, incoming.hasValues) {
		return nil, faultf(fault.SeriesWithoutValues, "o serviço não trouxe nenhum valor de período encerrado. Confira o endereço (%s) ou tente mais tarde", client.Host())
	}
	origin := store.Origin{Date: today}
	if client.Host() != serviceHost {
		origin.Host = client.Host()
	}
	return save(ctx, u.Dir, received, origin, u.Replace)
}

// Remove forgets what the store holds of a series, and returns how many values
// that was. The embedded ones stay.
func (u Updater) Remove(ctx context.Context, name string) (removed int, err error) {
	def, err := updatable(name)
	if err != nil {
		return 0, err
	}
	err = store.Change(ctx, u.Dir, func(st *store.Store) error {
		held, err := st.Get(def.Name)
		if err != nil {
			return err
		}
		removed = len(held.Values)
		return st.Put(def.Name, store.Series{})
	})
	return removed, err
}

func fetchFailed(ctx context.Context, def definition, err error) error {
	if ctx.Err() != nil {
		return ctx.Err()
	}
	return faultf(fault.ServiceFailed, "não foi possível baixar %s (SGS %d): %v. Tente mais tarde ou exporte a série no site do SGS e execute `laudo indices importar %s ARQUIVO`",
		def.Name, def.Code, err, def.Name)
}

// targets resolves the names, so that a mistake is found before any download.
func (u Updater) targets(names []string) ([]definition, error) {
	st, err := store.Read(u.Dir)
	if err != nil {
		return nil, err
	}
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
	case def.Name == nameSavings:
		return updatable(nameTR)
	case def.Code == 0:
		return def, faultf(string(engine.SeriesEnded), "%s terminou em 01/1991 e não existe no SGS. Para usar outros valores, informe-os em `series`, no arquivo do caso", def.Name)
	case def.Code == codeRoundedTR:
		return def, faultf(fault.SeriesUnfitForUse, "a série %d traz a TR com só duas casas até 06/2002. Use a série tr (SGS %d)", def.Code, codeTR)
	case yearly(def.Code):
		return def, notMonthly(def, "% ao ano")
	}
	return def, nil
}

// yearly reports whether a code is one of the rates in percent a year that are most often mistaken for
// monthly ones: the Selic, the CDI and the averages of credit.
func yearly(code int) bool { return code == 4189 || code == 4392 || code >= 20714 && code <= 20782 }

func notMonthly(def definition, unit string) error {
	return faultf(fault.SeriesUnfitForUse, "a série %d está em %s, e os cálculos pedem a taxa de cada mês. Use a série mensal correspondente: `laudo indices --todas` lista as que o programa conhece", def.Code, unit)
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
