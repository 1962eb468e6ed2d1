package facts

import (
	"slices"

	"laudo/engine/compare"
	"laudo/engine/record"
	"laudo/report/internal/doc"
	"laudo/report/internal/tables"
	"laudo/report/internal/terms"
)

// Comparacao goes from the case that was filed to the present one.
type Comparacao struct {
	DataAnterior Data
	// Retificado: a change other than the base date moves a result. Refeito: none is known to, but
	// some could be computed only together with the new base date. At most one of them holds.
	Retificado, Refeito bool
	// Atualizado: the base date is later. Recuado: it is earlier.
	Atualizado, Recuado bool
	// ComDadosPosteriores: other changes weigh only at the new base date, as a payment made since.
	ComDadosPosteriores bool
	// Retirados and Incluidos name, with their articles, the scenarios and the closing account that only one case has.
	Retirados, Incluidos []string

	Passos    []Passo
	SemEfeito []Alteracao
	// Principal is the result that the document stands on; nil if both cases have none.
	Principal *ResultadoComparado
	// LiquidacaoMuda: the closing account is new, or its total moved.
	LiquidacaoMuda bool
	Arquivos       []Arquivo // of the case that was filed

	c       *Caso
	res     *compare.Result
	altered []string // the ids of the scenarios that are new, or whose results moved
}

// Passo is one or more changes, priced together. Latentes move nothing until they are made.
type Passo struct {
	Numero             int
	Mudancas, Latentes []Alteracao
}

// Alteracao is one change. Itens are the first of its lines, if it has several, and Omitidos counts the rest.
type Alteracao struct {
	Texto    string
	Itens    []string
	Omitidos int
}

// ResultadoComparado is a final balance or, if Cenario is nil and Tese is not set, the total of the closing account.
type ResultadoComparado struct {
	Cenario *Cenario
	Tese    bool // each case upholds another scenario, and this is the balance of each
	// Retificado is the present case at the earlier base date; it may be nil.
	Antes, Retificado, Agora *Valor
	// Corrige and Muda tell that Retificado, and Agora, are not Antes.
	Corrige, Muda bool
}

func (c *Caso) newComparison(res *compare.Result, filed *record.Record) *Comparacao {
	if res == nil {
		return nil
	}
	x := &Comparacao{
		c: c, res: res, DataAnterior: Data(res.BaseBefore), Atualizado: res.BaseAfter > res.BaseBefore, Recuado: res.BaseAfter < res.BaseBefore,
		SemEfeito: alterations(res, res.Idle),
	}
	if filed != nil {
		x.Arquivos = files(filed)
	}
	for i := range res.Steps {
		s := &res.Steps[i]
		x.Passos = append(x.Passos, Passo{i + 1, alterations(res, s.Changes), alterations(res, s.Latent)})
		note(&x.Retificado, !s.Redates())
		note(&x.ComDadosPosteriores, s.Updates() && len(s.Latent) > 0)
		note(&x.Refeito, s.Redates() && !s.Updates())
	}
	x.Refeito = x.Refeito && !x.Retificado
	for i := range res.Figures {
		x.addFigure(i)
	}
	x.Principal = x.principal()
	return x
}

const mostItems = 6

func alterations(res *compare.Result, changes []*compare.Change) []Alteracao {
	return each(changes, func(change *compare.Change) Alteracao {
		r := terms.RevisionOf(res, change)
		a := Alteracao{Texto: r.Summary}
		if len(r.Lines) > 1 {
			a.Itens = each(r.Lines[:min(len(r.Lines), mostItems)], terms.Revised.String)
			a.Omitidos = len(r.Lines) - len(a.Itens)
		}
		return a
	})
}

func (x *Comparacao) addFigure(i int) {
	f := &x.res.Figures[i]
	name := "a conta de liquidação"
	if f.Scenario != nil {
		name = "o cenário “" + terms.FigureOwner(f) + "”"
	}
	if main := f.Measure == compare.Final || f.Measure == compare.Total; main && f.After == nil {
		x.Retirados = append(x.Retirados, name)
	} else if main && f.Before == nil {
		x.Incluidos = append(x.Incluidos, name)
	}
	if f.After == nil || f.Before != nil && !slices.ContainsFunc(x.res.Steps, func(s compare.Step) bool { return cents(s.Worth[i]) }) {
		return
	}
	if f.Scenario != nil {
		x.altered = append(x.altered, f.Scenario.ID)
	}
	note(&x.LiquidacaoMuda, f.Measure == compare.Total || f.Measure == compare.Excess)
}

// principal prefers the closing account's total, then the thesis's balance, then that of the only alternative, or of the only scenario.
func (x *Comparacao) principal() *ResultadoComparado {
	c := x.c
	upheld := c.Tese
	if upheld == nil && len(c.Cenarios) > 0 && len(c.Cenarios) <= 2 {
		upheld = c.Cenarios[len(c.Cenarios)-1]
	}
	for _, f := range slices.Backward(x.res.Figures) {
		r := &ResultadoComparado{Tese: f.Measure == compare.Final && f.Scenario == nil}
		if f.Measure == compare.Final && f.Scenario != nil && upheld != nil && f.Scenario.ID == upheld.ID {
			r.Cenario = upheld
		}
		if f.Difference == nil || r.Cenario == nil && !r.Tese && f.Measure != compare.Total {
			continue
		}
		in := x.res.Currency()
		r.Antes, r.Retificado, r.Agora = amount(in, f.Before), amount(in, f.Corrected), amount(in, f.After)
		r.Corrige, r.Muda = f.Corrected != nil && f.Corrected.Cmp(f.Before) != 0, cents(f.Difference)
		return r
	}
	return nil
}

// Resultados is each result as it was filed and as it now is.
func (x *Comparacao) Resultados() *doc.Table { return table(tables.Comparison(x.res)) }

// Efeitos is what each step is worth in each result. It is nil with fewer than two, when Resultados says as much.
func (x *Comparacao) Efeitos() *doc.Table {
	if len(x.Passos) < 2 {
		return nil
	}
	return table(tables.Bridge(x.res, nil))
}

// Recalculo is the case with only the scenarios that the filed annexes no longer show: the new
// ones and, of those that moved, the thesis, or all if there is none. It is nil if there is no such scenario.
func (x *Comparacao) Recalculo() *Caso {
	thesis := x.c.Tese
	shown := func(sc *Cenario) bool {
		isNew := slices.ContainsFunc(x.res.Figures, func(f compare.Figure) bool { return f.Scenario != nil && f.Scenario.ID == sc.ID && f.Before == nil })
		return isNew || slices.Contains(x.altered, sc.ID) && (thesis == nil || sc.ID == thesis.ID || !slices.Contains(x.altered, thesis.ID))
	}
	if !slices.ContainsFunc(x.c.Cenarios, shown) {
		return nil
	}
	return x.c.withScenarios(shown)
}

// withScenarios returns a copy of the case, and of its contracts, with some of the scenarios.
func (c *Caso) withScenarios(keep func(*Cenario) bool) *Caso {
	own := *c
	own.Cenarios, own.ownAnnex = c.where(keep), nil
	own.Alternativos = own.where(func(x *Cenario) bool { return !x.Contratual })
	own.Contratos = each(c.Contratos, func(k *Caso) *Caso { return k.withScenarios(keep) })
	if c.Contratos == nil {
		own.Contratos = nil
	}
	return &own
}
