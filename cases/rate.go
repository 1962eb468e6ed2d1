package cases

import (
	"regexp"
	"strings"

	"github.com/shopspring/decimal"

	"laudo/cases/indices"
	"laudo/cases/internal/tree"
	"laudo/cases/internal/typed"
	"laudo/engine"
	"laudo/engine/calc"
	"laudo/engine/series"
)

// daily is the span of a rate by the day, which no number of months gives.
const daily = -1

var (
	rateFigure = regexp.MustCompile(`^[-+]? ?[0-9.,]*[0-9] ?%?`)
	rateNoise  = strings.NewReplacer("_", "", ".", "", ",", "", "(", "", ")", "", "/", "")
	readings   = regexp.MustCompile(`nomina(?:l|is)|efetiv[ao]s?`)

	spans = map[string]int{
		"ad": daily, "aodia": daily, "pordia": daily, "dia": daily, "diaria": daily,
		"am": 1, "aomes": 1, "pormes": 1, "mes": 1, "mensal": 1, "mensais": 1,
		"at": 3, "aotrimestre": 3, "trimestral": 3,
		"as": 6, "aosemestre": 6, "semestral": 6,
		"aa": 12, "aoano": 12, "porano": 12, "ano": 12, "anual": 12, "anuais": 12,
	}
)

// typedRate is a percentage with its span, as in 9% a.a. nominal.
type typedRate struct {
	fraction decimal.Decimal
	span     int
	reading  engine.Reading
}

// isFigure tells a rate from the name of a series, which may be an SGS code.
func (v *value) isFigure() bool {
	text := typed.Tidy(v.text())
	return rateFigure.MatchString(text) || strings.Contains(text, "%")
}

func (v *value) typedRate() (rate typedRate, ok bool) {
	text := typed.Tidy(v.text())
	figure := rateFigure.FindString(text)
	rest := rateNoise.Replace(typed.Fold(text[len(figure):]))
	if word := readings.FindString(rest); word != "" {
		rest = strings.Replace(rest, word, "", 1)
		rate.reading = map[byte]engine.Reading{'n': engine.Nominal, 'e': engine.Effective}[word[0]]
	}
	rate.span = spans[rest]
	if figure == "" || rest != "" && rate.span == 0 {
		v.fail("taxa-invalida", "%s não é uma taxa; escreva o percentual e o período (a.m., a.t., a.s., a.a.), como %s", v.quoted(), v.key.Example)
		return rate, false
	}
	d, marked, err := typed.Number(figure)
	rate.fraction = d.Shift(-2)
	switch {
	case err != nil:
		v.report(typed.At(v.place(), err))
	case d.IsZero():
		rate.span, rate.reading = max(rate.span, 1), engine.Nominal
		return rate, true
	case !marked:
		v.fail("percentual-sem-sinal", "%s pode ser percentual ou fração; escreva a taxa com o sinal de %% e o período, como %s", v.quoted(), v.key.Example)
	case rate.span == 0:
		v.fail("taxa-sem-periodo", "%s não diz o período; escreva %s a.m. se a taxa é mensal, ou %s a.a. se é anual", v.quoted(), figure, figure)
	case d.LessThanOrEqual(hundred.Neg()) || d.GreaterThan(decimal.NewFromInt(100_000)):
		v.fail("fora-do-limite", "%s está fora do limite; informe uma taxa acima de -100%% e até 100.000%%", v.quoted())
	default:
		return rate, true
	}
	return rate, false
}

// statedRate reads a contract's rate given as a figure.
func (v *value) statedRate() engine.Rate {
	if !v.is(tree.Scalar) {
		return engine.Rate{}
	}
	rate, ok := v.typedRate()
	if !ok {
		return engine.Rate{}
	}
	if rate.span == daily {
		v.fail("taxa-diaria", "%s é uma taxa diária; informe a mensal: %s a.m. se os dias se somam, %s a.m. se são capitalizados",
			v.quoted(), percentText(rate.fraction.Mul(decimal.NewFromInt(30))), percentText(calc.Power(one.Add(rate.fraction), 30, 1).Sub(one)))
		return engine.Rate{}
	}
	return engine.Rate{Value: v.input(rate.fraction), Span: rate.span, Reading: rate.reading}
}

// simpleRate reads a rate of simple interest, and returns it by the month.
func (v *value) simpleRate() *calc.Num {
	if !v.is(tree.Scalar) || v.removed() {
		return nil
	}
	rate, ok := v.typedRate()
	switch {
	case !ok:
	case rate.fraction.IsNegative():
		v.fail("valor-negativo", "%s é negativa; informe a taxa sem sinal", v.quoted())
	case rate.reading == engine.Effective && rate.span != 1:
		v.fail("taxa-invalida", "%s é uma taxa composta, e estes juros são simples; retire a palavra efetiva ou informe a taxa mensal", v.quoted())
	case rate.span == daily:
		return v.input(rate.fraction.Mul(decimal.NewFromInt(30)))
	case rate.span == 1:
		return v.input(rate.fraction)
	default:
		return v.input(calc.Quotient(rate.fraction, decimal.NewFromInt(int64(rate.span))))
	}
	return nil
}

var averagePrefix = regexp.MustCompile(`^(?:taxa_)?media(?:_(?:d[eo]_)?(?:bcb|bacen|mercado))?(?:_(?:de_|para_)?|$)`)

// rate reads the key juros of a contract or a scenario.
func (v *value) rate(account bool) engine.Rate {
	if v.is(tree.Mapping) {
		return v.seriesRate()
	}
	name := v.folded()
	switch {
	case name == "":
		return engine.Rate{}
	case name == "implicita" && !account:
		return engine.Rate{Implied: true}
	case name == "cobrada" && account:
		return engine.Rate{}
	case v.r.own[name] != nil:
		return engine.Rate{Series: series.Index{Series: v.rateSeries()}}
	case v.isFigure():
		return v.statedRate()
	}
	if _, known := indices.Describe(name); known {
		return engine.Rate{Series: series.Index{Series: v.rateSeries()}}
	}
	if prefix := averagePrefix.FindString(name); prefix != "" {
		return engine.Rate{Series: series.Index{Series: v.average(name[len(prefix):])}}
	}
	word := map[bool]string{false: "implicita", true: "cobrada"}[account]
	v.fail("taxa-invalida", "%s não é uma taxa; escreva como 1%% a.m. ou 12%% a.a. nominal, ou use %s, uma taxa média (media veiculos) ou o nome de uma série", v.quoted(), word)
	return engine.Rate{}
}

func (v *value) seriesRate() engine.Rate {
	rate := engine.Rate{AtMostCharged: v.get("limitada_a_cobrada").yes()}
	rate.Series.Lag = v.get("defasagem").integer(0, maxLag)
	average, named := v.get("taxa_media"), v.get("serie")
	switch {
	case average != nil && named != nil:
		named.fail("chaves-em-conflito", "taxa_media e serie dão duas taxas; deixe só uma")
	case average != nil:
		rate.Series.Series = average.average(average.folded())
	case named != nil:
		rate.Series.Series = named.rateSeries()
	case !v.failed():
		v.fail("chave-ausente", "falta dizer qual é a taxa; acrescente taxa_media (como veiculos) ou serie (como selic)")
	}
	return rate
}

// rateSeries returns the series of monthly rates that the value names.
func (v *value) rateSeries() *series.Series {
	s := v.series()
	if s != nil && (s.Unit == series.Amount || s.Daily != nil) {
		v.fail("serie-impropria", "a série %s não é de taxas mensais; use selic, uma taxa média ou uma série do caso em percentual", v.quoted())
		return nil
	}
	return s
}

// average returns the BCB's average rate for a credit type, or the case's series of that name.
func (v *value) average(creditType string) *series.Series {
	if !v.given() {
		return nil
	}
	if v.r.own[v.folded()] != nil {
		return v.rateSeries()
	}
	if own := v.r.shadow(creditType); own != nil {
		own.used = true
		return own.Series
	}
	s, err := v.r.library.AverageRate(creditType)
	if err != nil {
		v.report(typed.At(v.place(), err))
		return nil
	}
	return s
}
