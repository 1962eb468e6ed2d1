package report

import (
	"maps"
	"regexp"
	"slices"
	"strings"

	"laudo/engine"
	"laudo/engine/fault"
	"laudo/engine/record"
	"laudo/report/internal/prose"
	"laudo/report/internal/tables"
	"laudo/report/internal/terms"
)

// novelty is a kind of case that an office's copy of a template may know nothing of.
type novelty struct {
	name  string
	in    func(*engine.Result) bool
	known string // an expression for what a template that provides for it mentions
}

var novelties = []novelty{
	{
		"os aditivos, o recálculo da prestação e os acessórios sobre ela", inSomeScenario(isAmended),
		`Aditivos|Recalculos}}|AcessoriosPelaPrestacao|incluir \w+/(aditivos|recalculos)`,
	},
	{
		"o cálculo por fluxo", inSomeScenario(func(sc *engine.Scenario) bool { return sc.Terms.System == engine.ByFlows }),
		`Fluxo|(Sem|Com)Prestacoes|incluir fluxo/`,
	},
	{
		"o cronograma de parcelas", inSomeScenario(func(sc *engine.Scenario) bool { return sc.Terms.System == engine.StatedSchedule }),
		`Cronograma|OutrosVencimentos|ATaxaPraticada|"cronograma"|incluir cronograma/`,
	},
	{
		"o índice por períodos ou sem os meses negativos", inSomeScenario(func(sc *engine.Scenario) bool {
			balance, raise := sc.Terms.Correction, sc.Terms.Raise.Index
			return balance.Periods != nil || balance.NoFall || raise.Periods != nil || raise.NoFall
		}),
		`\.PorPeriodos|(Correcao|Indice|IndiceDaPrestacao)\.(Pela|Series)\b|\bv\.Serie\b|SemNegativos|IgnoraNegativos|\.Ignorado|frases/periodos-do-indice`,
	},
	{
		"o vencimento antecipado", inSomeScenario(tables.Accelerated),
		`\b(c|Contratual)\.Vencimento\b|(Com|Do)Vencimento|= Vencidos|VendasSemEfeito|DividaAntecipada|incluir vencimento/`,
	},
	{
		"a restituição de prêmio", inSomeScenario(func(sc *engine.Scenario) bool { return sc.Payoff != nil && sc.Payoff.Rebate != nil }),
		`SeguroRestituido|incluir (frases/seguro-restituido|vencimento/metodo)`,
	},
	{
		"a taxa flutuante", inSomeScenario(func(sc *engine.Scenario) bool { return terms.EverFloats(&sc.Terms) }),
		`Flutua|s\.Diaria|incluir flutuante/`,
	},
	{
		"o múltiplo da taxa média e o teto do INSS como taxa", inSomeScenario(func(sc *engine.Scenario) bool {
			r := sc.Terms.Rate
			return r.Ceiling || r.Multiple != nil || r.Above != nil
		}),
		`Referencia\b|referencia\}\}|incluir flutuante/(cenarios|anexo)`,
	},
	{
		"o contrato nulo", inSomeScenario(func(sc *engine.Scenario) bool { return sc.Void != nil }),
		`Nulidade|ComEvolucao\b|(Sem|Com)Prestacoes|incluir nulidade/`,
	},
	{
		"a conta de liquidação", func(res *engine.Result) bool { return res.Closing != nil },
		`Liquidacao|PrestacaoDoAVencer|incluir liquidacao/`,
	},
	{
		"a ação de vários contratos", func(res *engine.Result) bool { return len(res.Contracts) > 0 },
		`\{\{[^}]*\b(Contratos|Achados|Refinanciamento|TabelaDoRefinanciamento)\b`,
	},
}

func isAmended(sc *engine.Scenario) bool {
	t := &sc.Terms
	return t.Recalculation.Months != 0 || terms.HasEvent(t, engine.Amend) ||
		slices.ContainsFunc(t.Accessories, func(a engine.Accessory) bool { return a.Basis == engine.OfInstalment })
}

// inSomeScenario tells whether a condition holds in a scenario of any contract.
func inSomeScenario(holds func(*engine.Scenario) bool) func(*engine.Result) bool {
	return func(res *engine.Result) bool {
		if len(res.Contracts) > 0 {
			return slices.ContainsFunc(res.Contracts, func(k *engine.ContractResult) bool { return slices.ContainsFunc(k.Scenarios, holds) })
		}
		return slices.ContainsFunc(res.Scenarios, holds)
	}
}

// printedSource is the novelty of a case with a PDF, whose pages and mended figures the document must record.
func printedSource(rec *record.Record) novelty {
	fromPDF := rec != nil && slices.ContainsFunc(rec.Readings, func(r record.Reading) bool { return len(r.Pages) > 0 })
	return novelty{"a leitura de um PDF", func(*engine.Result) bool { return fromPDF }, readingAnnex}
}

const readingAnnex = `incluir anexos/leitura|em ArquivosLidos`

// fitFor returns the templates to write a result with. An office's file that does not provide for
// its kind of case, where the embedded one does, would say false things of it and gives way, with a warning.
func (t *Templates) fitFor(res *engine.Result, rec *record.Record) (*Templates, fault.List) {
	if t.office == nil {
		return t, nil
	}
	var sources map[string]prose.Source
	var faults fault.List
	for _, n := range append(slices.Clone(novelties), printedSource(rec)) {
		if !n.in(res) {
			continue
		}
		var files []string
		known := regexp.MustCompile(n.known)
		for name, builtIn := range embeddedSources() {
			if own := t.office[name]; known.MatchString(builtIn.Text()) && !known.MatchString(own.Text()) {
				if sources == nil {
					sources = maps.Clone(t.office)
				}
				sources[name], files = builtIn, append(files, builtIn.File)
			}
		}
		if slices.Sort(files); files != nil {
			faults = append(faults, fault.Fault{Place: fault.Place{File: t.folder}, Code: fault.TemplatesOfOtherVersion, Warning: true,
				Message: "a pasta tem modelos que não preveem " + n.name + ", e neste caso valeram os embutidos de mesmo nome: " + strings.Join(files, ", ") +
					"; para usar a sua redação, grave a pasta de novo com laudo modelos e leve para lá as suas alterações"})
		}
	}
	if sources == nil {
		return t, nil
	}
	fit := *t
	fit.set = prose.NewSet(sources)
	return &fit, faults
}
