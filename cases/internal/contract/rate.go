package contract

import (
	"strings"

	"laudo/cases/indices"
	"laudo/cases/internal/bound"
	"laudo/cases/internal/seriesset"
	"laudo/cases/internal/tree"
	"laudo/cases/internal/typed"
	"laudo/engine"
	"laudo/engine/fault"
)

var (
	averagePrefix = typed.Pattern(`^(?:a_)?(?:taxa_)?media(?:_(?:d[eo]_)?(?:bcb|bacen|mercado))?(?:_(?:de_|para_)?|$)`)
	ceilingName   = typed.Pattern(`^(?:o_)?teto_(?:do_)?inss$`)
	// timesReference splits 1,5 x media, 1,5 vez a media and 150% da media.
	timesReference = typed.Pattern(`(?i)^([0-9][0-9.,]*(?: ?%)?) ?(?:x|×|\*|vez(?:es)? |d[aeo] )? ?(.+)$`)
)

// rateReader reads the key juros of a contract or a scenario.
type rateReader struct {
	set    *seriesset.Set
	market *bound.Value // the key taxa_media in force, which a bare media stands for
}

// rateInForce reads the key juros.
func (c *Contract) rateInForce(p Keys) engine.Rate {
	return c.family.rate(p["juros"], rateReader{c.series, p["taxa_media"]})
}

// read takes the word that the key may hold in place of a rate (implicita for a loan, cobrada
// for an account), which gives the rate unwritten.
func (r rateReader) read(v *bound.Value, word string, unwritten engine.Rate) engine.Rate {
	if v.Is(tree.Mapping) {
		return r.readSubkeys(v)
	}
	name := v.Folded()
	switch {
	case name == "":
		return engine.Rate{}
	case name == word:
		return unwritten
	case r.set.HasOwn(name) || isOfficialSeries(name) && !v.IsFigure():
		return r.named(v)
	case isReference(name) && !strings.Contains(name, "+"):
		return r.reference(v)
	}
	if m := timesReference().FindStringSubmatch(typed.Tidy(v.Text())); m != nil && isReference(typed.Fold(m[2])) {
		rate := r.reference(v.Part(m[2]))
		rate.Multiple = v.Part(m[1]).Multiple()
		return rate
	}
	if rate, ok := r.floating(v); ok {
		return rate
	}
	if v.IsFigure() {
		return v.StatedRate()
	}
	v.Fail(fault.InvalidRate, "%s não é uma taxa; escreva como 1%% a.m., 12%% a.a. nominal ou cdi + 0,5%% a.m., ou use %s, uma taxa média (media veiculos) ou o nome de uma série", v.Quoted(), word)
	return engine.Rate{}
}

func isOfficialSeries(name string) bool {
	_, known := indices.Describe(name)
	return known
}

func isReference(folded string) bool {
	return averagePrefix().MatchString(folded) || ceilingName().MatchString(folded)
}

// named reads a series whose rate is taken once, or the ceiling.
func (r rateReader) named(v *bound.Value) (rate engine.Rate) {
	if ceilingName().MatchString(v.Folded()) && !r.set.HasOwn(v.Folded()) {
		return engine.Rate{Ceiling: true}
	}
	rate.Series.Series = r.set.Rates(v)
	info, _ := indices.Describe(seriesset.OfficialName(rate.Series.Series))
	rate.Average = rate.Series.Series != nil && info.Kind == indices.Average
	return rate
}

// reference reads teto_inss, media, or media and a type of credit.
func (r rateReader) reference(v *bound.Value) engine.Rate {
	name := v.Folded()
	if ceilingName().MatchString(name) {
		return engine.Rate{Ceiling: true}
	}
	if creditType := name[len(averagePrefix().FindString(name)):]; creditType != "" {
		return r.average(v, creditType)
	}
	if !r.market.Given() {
		v.Fail(fault.MissingKey, "%s não diz de que modalidade é a taxa média; informe taxa_media no contrato, ou escreva-a aqui, como em media veiculos", v.Quoted())
	}
	return r.average(r.market, r.market.Folded())
}

func (r rateReader) average(v *bound.Value, creditType string) (rate engine.Rate) {
	rate.Series.Series = r.set.Average(v, creditType)
	rate.Average = rate.Series.Series != nil
	return rate
}

// readSubkeys reads juros as a mapping. One that names no rate takes the contract's taxa_media.
func (r rateReader) readSubkeys(v *bound.Value) (rate engine.Rate) {
	average, named, floats := v.Get("taxa_media"), v.Get("serie"), v.Get("percentual").Or(v.Get("mais"))
	multiple := v.Get("multiplo").Or(v.Get("acima_de"))
	switch {
	case average != nil && named != nil:
		named.Fail(fault.ConflictingKeys, "taxa_media e serie dão duas taxas; deixe só uma")
	case floats != nil && named == nil:
		floats.Fail(fault.MissingKey, "%s é da taxa flutuante, e falta a série que ela acompanha; acrescente serie, como cdi. Para um múltiplo da taxa média, use multiplo", floats.Name)
	case floats != nil && multiple != nil:
		multiple.Fail(fault.ConflictingKeys, "%s vale para a taxa média, e não para a flutuante; use só percentual e mais", multiple.Name)
	case floats != nil:
		rate = r.floatingOn(named, v.Get("percentual"), v.Get("mais"), v.Get("defasagem"))
	case named != nil:
		rate = r.named(named)
	case average != nil:
		rate = r.average(average, average.Folded())
	case len(v.All()) > 0 && r.market.Given():
		rate = r.average(r.market, r.market.Folded())
	case !v.Failed():
		v.Fail(fault.MissingKey, "falta dizer qual é a taxa; acrescente taxa_media (como veiculos) ou serie (como selic)")
	}
	if lag := v.Get("defasagem"); lag != nil && rate.Ceiling {
		lag.Fail(fault.ConflictingKeys, "o teto é o do dia da assinatura, e não tem defasagem; retire a chave")
	} else if floats == nil {
		rate.Series.Lag = lag.Integer(0, seriesset.MaxLag)
	}
	rate.Multiple, rate.Above, rate.AtMostCharged = v.Get("multiplo").Multiple(), v.Get("acima_de").Multiple(), v.Get("limitada_a_cobrada").Yes()
	return rate
}

// NamesCeiling reports whether the key juros is the INSS's ceiling, which only a loan has.
func NamesCeiling(v *bound.Value) bool {
	return ceilingName().MatchString(seriesset.NameIn(v).Folded())
}
