package entries

import (
	"regexp"
	"slices"
	"strings"

	"github.com/shopspring/decimal"

	"laudo/cases/internal/bound"
	"laudo/cases/internal/phrase"
	"laudo/cases/internal/rows"
	"laudo/cases/internal/table"
	"laudo/cases/internal/typed"
	"laudo/engine"
	"laudo/engine/calc"
	"laudo/engine/calendar"
	"laudo/engine/fault"
)

var entryColumns = []table.Column{
	{Name: "data", Kind: table.Date, Required: true, Headings: []string{"data do lancamento", "data do movimento", "data mov", "data da transacao", "dia"}, Fallbacks: []string{"data contabil", "data balancete"}},
	{Name: "historico", Kind: table.Text, Headings: []string{"descricao", "historico do lancamento", "descricao do lancamento"}, Fallbacks: []string{"lancamento", "lancamentos", "movimentacao", "estabelecimento"}},
	{Name: "valor", Kind: table.Amount, Headings: []string{"valor do lancamento", "montante"}},
	{Name: "debito", Kind: table.Amount, Headings: []string{"debitos", "saida", "saidas", "valor do debito"}},
	{Name: "credito", Kind: table.Amount, Headings: []string{"creditos", "entrada", "entradas", "valor do credito"}},
	{Name: "natureza", Kind: table.Text, Headings: []string{"d/c", "c/d", "dc", "cd", "deb/cred", "debito/credito", "credito/debito", "sinal"}},
	{Name: "tipo", Kind: table.Text, Headings: []string{"tipo de lancamento"}},
	{Name: "saldo", Kind: table.Amount, Headings: []string{"saldos", "saldo do dia", "saldo atual", "saldo apos", "saldo final"}},
}

// line is a row of lancamentos: an entry, a balance, or both.
type line struct {
	engine.Entry // Amount is nil on a row that only shows the balance
	row          *rows.Row
	balance      decimal.Decimal
	hasBalance   bool
}

// lineReader reads lancamentos.
type lineReader struct {
	*bound.Value
	words         wordCache
	inverted      bool     // debits are positive
	interestWords []string // as typed.WholeWords gives them
	matched       map[string]bool
	leftUnmarked  map[*rows.Row]bool // they have one of interestWords, in passing
}

func (s *lineReader) lines() []line {
	all := rows.Read(s.Value, entryColumns, nil)
	lines := make([]line, 0, len(all))
	var previous calendar.Date
	var undated []*rows.Row
	for _, r := range all {
		day := r.Date("data")
		if !r.Has("data") && !r.Faulty {
			day = previous
		}
		previous = day
		if l, ok := s.line(r, day); ok {
			lines = append(lines, l)
			if l.Amount != nil && !r.Has("data") {
				undated = append(undated, r)
			}
		}
	}
	if !s.Failed() {
		rows.Warn(undated, fault.DateCarriedDown, "não tem data e tomou a da linha de cima", "não têm data e tomaram a da linha de cima")
	}
	return lines
}

var balanceText = regexp.MustCompile(`^(?:saldo|sdo\.?|s_a_l_d_o)(?:_(?:anterior|ant\.?|inicial|final|atual|total|parcial|devedor|credor|disponivel|` +
	`d[aeo]|dia|mes|fatura|conta|corrente|c/c|a_transportar|transportado|em_\d.*))*$`)

func (s *lineReader) line(r *rows.Row, day calendar.Date) (l line, ok bool) {
	l = line{row: r, Entry: engine.Entry{Date: day, Text: r.Text("historico")}}
	l.balance, l.hasBalance = s.signed(r, "saldo", day)
	amount, moved := s.movement(r, day)
	switch {
	case r.Faulty:
		return l, false
	case l.Text != "" && l.Text[0]|' ' == 's' && balanceText.MatchString(typed.Fold(l.Text)) && moved:
		if !l.hasBalance {
			l.balance, l.hasBalance = amount, true
		}
		return l, true
	case !moved && !l.hasBalance:
		r.Fail("valor", fault.MissingValue, "o lançamento não tem valor; informe valor, debito ou credito (numa tabela, aponte a coluna em lancamentos.colunas)")
		return l, false
	case !moved:
		return l, true
	case day == 0:
		if !s.Failed() {
			r.Fail("data", fault.MissingValue, "o lançamento não tem data; informe-a")
		}
		return l, false
	}
	l.Amount, l.Interest = calc.Amount(amount), s.isInterest(r, l.Text)
	return l, !r.Faulty
}

var debitMark = regexp.MustCompile(`(?i)[\d\s)][DC]$`)

// signed reads an amount with debits negative. A D or C beside it prevails over the table's convention.
func (s *lineReader) signed(r *rows.Row, column string, day calendar.Date) (decimal.Decimal, bool) {
	d, ok := r.Amount(column, day)
	if ok && s.inverted && !debitMark.MatchString(r.Text(column)) {
		d = d.Neg()
	}
	return d, ok
}

var sides = map[string]int{"d": -1, "deb": -1, "debito": -1, "saida": -1, "c": 1, "cred": 1, "credito": 1, "entrada": 1, "+": 1}

// side returns -1 for a row marked as a debit, 1 for a credit, else 0.
func side(r *rows.Row) int {
	if mark, _ := r.Cell("natureza").Text(); mark == "-" {
		return -1
	}
	if !r.Has("natureza") {
		return sides[typed.Fold(r.Text("tipo"))]
	}
	sign := sides[strings.TrimSuffix(typed.Fold(r.Text("natureza")), ".")]
	if sign == 0 {
		r.Fail("natureza", fault.UnknownValue, "%s não diz se é débito ou crédito; use D ou C", r.Quoted("natureza"))
	}
	return sign
}

func (s *lineReader) movement(r *rows.Row, day calendar.Date) (decimal.Decimal, bool) {
	amount, valued := s.signed(r, "valor", day)
	debit, debited := r.Amount("debito", day)
	credit, credited := r.Amount("credito", day)
	switch sign := side(r); {
	case !valued || sign == 0:
	case sign > 0 && amount.IsNegative() && !s.inverted:
		r.Fail("valor", fault.ContradictorySign, "%s é negativo, mas a linha está marcada como crédito; corrija o sinal ou a marca", r.Quoted("valor"))
	case sign > 0:
		amount = amount.Abs()
	default:
		amount = amount.Abs().Neg()
	}
	if !debited && !credited {
		return amount, valued
	}
	net := credit.Sub(debit.Abs())
	switch {
	case credit.IsNegative() && !s.inverted:
		r.Fail("credito", fault.ContradictorySign, "%s é um crédito negativo; leve o valor para a coluna de débitos ou retire o sinal", r.Quoted("credito"))
	case !debit.IsZero() && !credit.IsZero():
		r.FailRow("credito", fault.ContradictorySign, "traz um débito e um crédito; separe-os em duas linhas")
	case valued && !amount.Abs().Equal(net.Abs()):
		r.Fail("valor", fault.ContradictorySign, "%s difere do débito ou do crédito da mesma linha; deixe só um deles", r.Quoted("valor"))
	}
	return credit.Abs().Sub(debit.Abs()), true
}

func (s *lineReader) isInterest(r *rows.Row, text string) bool {
	kind := typed.Fold(r.Text("tipo"))
	if r.Listed() && kind != "" && kind != "juros" && sides[kind] == 0 && !slices.Contains(otherKinds, kind) {
		r.Fail("tipo", fault.UnknownValue, "%s não é um tipo de lançamento; %s", r.Quoted("tipo"), phrase.Choose(kind, append([]string{"juros"}, otherKinds...)))
	}
	interest := kind == "juros" || kind == "juro"
	if s.interestWords == nil || slices.Contains(otherKinds, kind) {
		return interest
	}
	words := s.words.of(text)
	named := false
	for _, wanted := range s.interestWords {
		if strings.Contains(words, wanted) {
			s.matched[wanted], named = true, true
			interest = interest || mentionOf(words, wanted) != inPassing
		}
	}
	if named && !interest {
		s.leftUnmarked[r] = true
	}
	return interest
}

// otherKinds say that an entry is not interest, whatever its text.
var otherKinds = []string{"outro", "tarifa", "iof", "multa", "compra", "pagamento"}
