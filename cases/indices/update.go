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
	entries, err := u.targets(names)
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
	var batches []batch
	for i, e := range entries {
		u.progress(fmt.Sprintf("[%d/%d] %s (SGS %d)", i+1, len(entries), e.Name, e.Code))
		if _, ok := fetched[e.Code]; !ok {
			from := max(e.since, earliest).First()
			fetched[e.Code], err = client.Fetch(ctx, e.Code, from, today, e.daily || e.Code == codeTR)
			if err != nil {
				return nil, fetchFailed(ctx, e, err)
			}
		}
		if len(fetched[e.Code]) == 0 && len(names) > 0 {
			return nil, faultf(fault.SeriesWithoutValues, "o serviço não trouxe nenhum valor de %s (SGS %d). Confira o código no site do SGS ou tente mais tarde", e.Name, e.Code)
		}
		b, err := newBatch(e, fetched[e.Code], today)
		if err != nil {
			return nil, err
		}
		batches = append(batches, b)
	}
	if !slices.ContainsFunc(batches, batch.hasValues) {
		return nil, faultf(fault.SeriesWithoutValues, "o serviço não trouxe nenhum valor de período encerrado. Confira o endereço (%s) ou tente mais tarde", client.Host())
	}
	origin := store.Origin{Date: today}
	if client.Host() != serviceHost {
		origin.Host = client.Host()
	}
	return save(ctx, u.Dir, batches, origin, u.Replace)
}

// Remove forgets what the store holds of a series, and returns how many values
// that was. The embedded ones stay.
func (u Updater) Remove(ctx context.Context, name string) (removed int, err error) {
	e, err := updatable(name)
	if err != nil {
		return 0, err
	}
	err = store.Change(ctx, u.Dir, func(st *store.Store) error {
		held, err := st.Get(e.Name)
		if err != nil {
			return err
		}
		removed = len(held.Values)
		return st.Put(e.Name, store.Series{})
	})
	return removed, err
}

func fetchFailed(ctx context.Context, e entry, err error) error {
	if ctx.Err() != nil {
		return ctx.Err()
	}
	return faultf(fault.ServiceFailed, "não foi possível baixar %s (SGS %d): %v. Tente mais tarde ou exporte a série no site do SGS e execute `laudo indices importar %s ARQUIVO`",
		e.Name, e.Code, err, e.Name)
}

// targets resolves the names, so that a mistake is found before any download.
func (u Updater) targets(names []string) ([]entry, error) {
	st, err := store.Read(u.Dir)
	if err != nil {
		return nil, err
	}
	if len(names) == 0 {
		names = usualNames(st)
	}
	var entries []entry
	for _, name := range names {
		e, err := updatable(name)
		if err == nil && e.Kind == Other {
			e, err = u.withUnit(e, st)
		}
		if err != nil {
			return nil, err
		}
		if !slices.ContainsFunc(entries, func(o entry) bool { return o.Name == e.Name }) {
			entries = append(entries, e)
		}
	}
	return entries, u.checkUnit(entries)
}

// checkUnit refuses a unit that contradicts the catalogue. With unknown codes
// among the entries, the unit is meant for those.
func (u Updater) checkUnit(entries []entry) error {
	if u.Unit == "" || slices.ContainsFunc(entries, func(e entry) bool { return e.Kind == Other }) {
		return nil
	}
	for _, e := range entries {
		if e.Unit != u.Unit {
			return faultf(fault.UnitDiffers, "a unidade de %s é %s, e não %s. Repita sem --unidade", e.Name, e.Unit, u.Unit)
		}
	}
	return nil
}

func usualNames(st *store.Store) []string {
	var names []string
	for _, e := range catalog() {
		if e.usual {
			names = append(names, e.Name)
		}
	}
	for _, name := range st.Names() {
		if _, err := updatable(name); err == nil { // a later release may have stored others
			names = append(names, name)
		}
	}
	return names
}

// updatable returns the entry under which a name's new values are stored.
func updatable(name string) (entry, error) {
	e, ok := resolve(name)
	switch {
	case !ok:
		return e, unknownSeries(name)
	case e.Name == nameSavings:
		return updatable(nameTR)
	case e.Code == 0:
		return e, faultf(string(engine.SeriesEnded), "%s terminou em 01/1991 e não existe no SGS. Para usar outros valores, informe-os em `series`, no arquivo do caso", e.Name)
	case e.Code == codeRoundedTR:
		return e, faultf(fault.SeriesUnfitForUse, "a série %d traz a TR com só duas casas até 06/2002. Use a série tr (SGS %d)", e.Code, codeTR)
	case yearly(e.Code):
		return e, notMonthly(e, "% ao ano")
	}
	return e, nil
}

// yearly holds for the rates in percent a year that are most often mistaken for
// monthly ones: the Selic, the CDI and the averages of credit.
func yearly(code int) bool { return code == 4189 || code == 4392 || code >= 20714 && code <= 20782 }

func notMonthly(e entry, unit string) error {
	return faultf(fault.SeriesUnfitForUse, "a série %d está em %s, e os cálculos pedem a taxa de cada mês. Use a série mensal correspondente: `laudo indices --todas` lista as que o programa conhece", e.Code, unit)
}

// withUnit gives an Other the unit it was stored with or the user states. The
// service does not tell it, and the values do not show it.
func (u Updater) withUnit(e entry, st *store.Store) (entry, error) {
	held, err := st.Get(e.Name)
	if err != nil {
		return e, err
	}
	e = e.as(held)
	if u.Unit != "" {
		e.Unit = u.Unit
	}
	if !slices.Contains([]series.Unit{series.Percent, series.Factor, series.Level, series.Amount}, e.Unit) {
		return e, faultf(fault.MissingUnit, "o programa não conhece a unidade da série %d. Confira-a no SGS e informe --unidade percentual (variação ou taxa no mês, nunca ao ano), fator, indice (número-índice) ou valor (em moeda da época)", e.Code)
	}
	return e, batch{entry: e}.checkShape(held)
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
