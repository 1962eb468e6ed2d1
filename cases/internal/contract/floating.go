package contract

import (
	"strings"

	"laudo/cases/internal/bound"
	"laudo/cases/internal/seriesset"
	"laudo/cases/internal/typed"
	"laudo/engine"
	"laudo/engine/fault"
)

var (
	// spreadSign joins the series and the spread. A minus needs spaces, since a name may have a hyphen.
	spreadSign = typed.Pattern(`(?i) ?\+ ?| mais | [-−–] `)
	// shareOfSeries splits 120% do cdi. The share may be left out.
	shareOfSeries = typed.Pattern(`(?i)^(?:([0-9][0-9.,]* ?%) ?(?:d[aeo] )?)?(?:taxa )?(\pL.*|[0-9]+)$`)
)

// namesAfterTaxa are the series that "taxa DI" and "taxa legal" stand for, by their second word.
var namesAfterTaxa = map[string]string{"di": "cdi", "legal": "taxa_legal"}

// floating reads cdi + 0,5% a.m., 120% do cdi, or both, in either order. It is not ok for any other text.
func (r rateReader) floating(v *bound.Value) (rate engine.Rate, ok bool) {
	text := typed.Tidy(v.Text())
	index, spread := text, ""
	if at := spreadSign().FindStringIndex(text); at != nil && at[0] > 0 {
		index, spread = text[:at[0]], text[at[1]:]
		if strings.ContainsAny(text[at[0]:at[1]], "-−–") {
			spread = "-" + spread
		} else if v.Part(index).IsRate() && !v.Part(spread).IsRate() {
			index, spread = spread, index
		}
	}
	m := shareOfSeries().FindStringSubmatch(index)
	if m == nil || v.Part(index).IsRate() || m[1] == "" && spread == "" {
		return rate, false
	}
	name := typed.Fold(m[2])
	if official, ok := namesAfterTaxa[name]; ok && !r.set.HasOwn(name) {
		name, m[2] = official, official
	}
	if spread == "" && !r.set.HasOwn(name) && !isOfficialSeries(name) && !strings.Contains(typed.Fold(index), "_d") {
		return rate, false // more likely a rate with a mistyped period
	}
	part := func(text string) *bound.Value {
		if text == "" {
			return nil
		}
		return v.Part(text)
	}
	return r.floatingOn(v.Part(m[2]), part(m[1]), part(spread), nil), true
}

// floatingOn reads a floating rate from its pieces, of which only the name is needed.
func (r rateReader) floatingOn(name, share, spread, lag *bound.Value) (rate engine.Rate) {
	f := &rate.Floating
	if isReference(name.Folded()) && !r.set.HasOwn(name.Folded()) {
		name.Fail(fault.InvalidRate, "a taxa média e o teto valem por todo o prazo, e não se somam a outra taxa; para um múltiplo, escreva como 1,5 x media")
		return rate
	}
	f.Index.Series = r.set.Floating(name, !name.IsView()) // a subkey names it on purpose
	if share != nil && !strings.Contains(share.Text(), "%") {
		share.Fail(fault.NoPercentSign, "%s pode ser percentual ou fração; escreva-o com o sinal de %%, como 120%%", share.Quoted())
	}
	f.Share = share.Multiple()
	stated := spread.StatedRate()
	f.Spread, f.Span, f.Reading = stated.Value, stated.Span, stated.Reading
	switch daily := f.Index.Series != nil && f.Index.Series.BusinessDays; {
	case daily && lag != nil:
		lag.Fail(fault.ConflictingKeys, "uma série diária é lida nos próprios dias do período, sem defasagem; retire a chave")
	case lag != nil:
		f.Index.Lag = lag.Integer(0, seriesset.MaxLag)
	case !daily:
		f.Index.Lag = 1
	}
	return rate
}

// agreedRate reads the rate of an event: a figure, or a floating rate.
func (r rateReader) agreedRate(v *bound.Value) engine.Rate {
	if rate, ok := r.floating(v); ok {
		return rate
	}
	return v.StatedRate()
}
