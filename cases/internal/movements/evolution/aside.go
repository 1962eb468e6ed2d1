package evolution

import (
	"slices"
	"strings"

	"laudo/cases/internal/misread"
	"laudo/cases/internal/table"
	"laudo/cases/internal/table/grid"
	"laudo/engine/calendar"
	"laudo/engine/money"
)

// reason is why a line is not an instalment to audit.
type reason uint8

const (
	kept reason = iota
	latePayment
	betweenDues
	onlyBalance
	prepayment
	otherOperation
	projected
	discounted
	construction
	remark
	reasonCount
)

const prepaymentAdvice = "; se o caso ainda não a traz, informe-a em contrato.eventos (data, amortizacao_extra e reduzir), ou o saldo seguinte divergirá"

// reasons has what follows "por ser", and the warning for one line and for several.
var reasons = [reasonCount]struct{ being, one, many string }{
	latePayment: {
		"a linha própria de um pagamento em atraso",
		"traz só os encargos de um pagamento em atraso, e não foi conferida", "trazem só os encargos de pagamentos em atraso, e não foram conferidas",
	},
	betweenDues: {
		"um lançamento entre dois vencimentos, sem amortização",
		"fica entre dois vencimentos e nada amortiza, como a de um pagamento em atraso; não foi conferida",
		"ficam entre dois vencimentos e nada amortizam, como as de pagamentos em atraso; não foram conferidas",
	},
	onlyBalance: {
		"uma linha que só mostra ou converte o saldo",
		"só mostra ou converte o saldo, e não foi conferida", "só mostram ou convertem o saldo, e não foram conferidas",
	},
	prepayment: {
		"uma amortização extraordinária",
		"registra uma amortização extraordinária, e não foi conferida" + prepaymentAdvice,
		"registram, cada uma, uma amortização extraordinária, e não foram conferidas" + prepaymentAdvice,
	},
	otherOperation: {
		"uma operação entre as parcelas",
		"registra uma operação que não é parcela, e não foi conferida; se ela muda o saldo ou as condições, informe-a em contrato.eventos",
		"registram operações que não são parcelas, e não foram conferidas; se elas mudam o saldo ou as condições, informe-as em contrato.eventos",
	},
	projected: {
		"uma parcela só projetada",
		"é só uma projeção, sem os índices futuros, e não foi conferida", "são só projeções, sem os índices futuros, e não foram conferidas",
	},
	discounted: {
		"uma parcela com o desconto da antecipação",
		"traz a parcela com o desconto de quem a paga antes do vencimento, e não foi conferida",
		"trazem as parcelas com o desconto de quem as paga antes do vencimento, e não foram conferidas",
	},
	construction: {
		"da fase de obra",
		"é da fase de obra, e não foi conferida; descreva em contrato só a fase de amortização, a partir do saldo e da data em que a obra terminou",
		"são da fase de obra, e não foram conferidas; descreva em contrato só a fase de amortização, a partir do saldo e da data em que a obra terminou",
	},
	remark: {"uma nota ou rodapé", "é uma nota ou rodapé, e não foi lida", "são notas ou rodapés, e não foram lidas"},
}

// operationIn tells from a row's words whether it is an operation, and which.
func operationIn(words string) reason {
	switch {
	case says(words, "amortizacao amort amortizacoes") && says(words, "extra extraordinaria extraordinarias antecipada avulsa fgts operacao reducao recursos"),
		says(words, "liquidacao_parcial pagamento_extra prepayment"):
		return prepayment
	case says(words, "operacao incorporacao renegociacao repactuacao sinistro"):
		return otherOperation
	}
	return kept
}

// setAside moves out the lines that have a reason, unless none would be left.
func (s *sheet) setAside() (moved bool) {
	if !slices.ContainsFunc(s.lines, func(l *line) bool { return l.reason == kept }) {
		for _, l := range s.lines {
			l.reason = kept
		}
	}
	before := len(s.aside)
	s.lines = slices.DeleteFunc(s.lines, func(l *line) bool {
		if l.reason != kept {
			s.aside = append(s.aside, l)
		}
		return l.reason != kept
	})
	return len(s.aside) > before
}

// setAsideUnkeyed takes out the lines whose words say that they are no instalment.
func (s *sheet) setAsideUnkeyed() {
	numbered := s.most(func(l *line) bool { return l.n >= 0 })
	for i, l := range s.lines {
		repeats := l.n >= 0 && (i > 0 && s.lines[i-1].n == l.n || i+1 < len(s.lines) && s.lines[i+1].n == l.n)
		mistyped := misread.Numeric(l.keyText("parcela")) || misread.Numeric(l.keyText("vencimento")) && !strings.Contains(l.keyText("vencimento"), ":")
		switch operation := operationIn(l.words); {
		case operation == prepayment && (l.n < 0 || repeats || numbered && l.n == 0), operation != kept && l.n < 0 && (numbered || l.day == 0):
			l.reason = operation
		case l.n >= 0 || l.day != 0 || mistyped || l.words == "":
		case says(l.words, balanceWords) && s.figuresIn(l) <= 2:
			l.reason = onlyBalance
		case s.figuresIn(l) == 0, s.figuresIn(l) <= 2 && says(l.words, "total totais quantidade subtotal"):
			l.reason = remark
		}
	}
	s.setAside()
}

func (s *sheet) figuresIn(l *line) (n int) {
	for _, c := range s.columns {
		if c.at(l).ok {
			n++
		}
	}
	return n
}

// setAsideOthers takes out the lines that their figures show to be no instalment, and reports whether there was any.
func (s *sheet) setAsideOthers(y *layout) bool {
	s.markProjected(y)
	s.markDiscounted(y)
	s.markConstruction(y)
	billing := s.most(func(l *line) bool { return y.bills(l) })
	for i, l := range s.lines {
		switch {
		case l.reason != kept:
		case billing && s.showsBalance(y, i) && (l.n < 0 && l.day == 0 || s.between(y, i)):
			l.reason = onlyBalance
		case y.amortisesNothing(l):
			l.reason = s.lateness(y, i)
		case s.late(l) && s.billsAgain(y, i):
			l.reason = latePayment
		}
	}
	return s.setAside()
}

// showsBalance reports whether line i has nothing but a balance: with blanks beside it, or with zeros and the balance of the line before.
func (s *sheet) showsBalance(y *layout, i int) bool {
	l := s.lines[i]
	if y.bills(l) || y.at[correction].at(l).units != 0 || s.figuresIn(l) == 0 || s.late(l) {
		return false
	}
	same, _ := s.holds(of(y.at[balance]).earlier().minus(of(y.at[balance])), i)
	return same || !y.at[interest].at(l).ok && !y.at[instalment].at(l).ok || says(l.words, balanceWords)
}

const balanceWords = "saldo moeda conversao convertido balance"

// bills reports whether a line charges or amortises anything.
func (y *layout) bills(l *line) bool {
	return slices.ContainsFunc(append(y.at[interest:balance:balance], y.parts...), func(c *column) bool { return c.at(l).units != 0 || c.at(l).garbled })
}

func (y *layout) amortisesNothing(l *line) bool {
	a := y.at[amortisation]
	if a == nil {
		a = y.at[instalment]
	}
	return a != nil && a.at(l).units == 0 && !a.at(l).garbled
}

// late reports whether a line has late charges, or says so.
func (s *sheet) late(l *line) bool {
	return says(l.words, latenessWords) || slices.ContainsFunc(s.columns, func(c *column) bool { return c.family == ofLateness && c.at(l).units > 0 })
}

// between reports whether line i shares its instalment with a neighbour that bills more: by number, or else by being a few days from it.
func (s *sheet) between(y *layout, i int) bool {
	const near = 16
	l := s.lines[i]
	for _, other := range s.lines[max(i-3, 0):min(i+4, len(s.lines))] {
		same := l.n >= 0 && l.n == other.n || l.n < 0 && l.day != 0 && other.day != 0 && (abs(l.day-other.day) <= near || other.n >= 0 && i > 0)
		if same && other != l && (y.outweighs(other, l) || s.late(l) && !y.amortisesNothing(other)) {
			return true
		}
	}
	return false
}

// outweighs reports whether a line is the instalment's own rather than another, which amortises nothing.
func (y *layout) outweighs(l, other *line) bool {
	j := y.at[interest]
	if j == nil || j.at(other).units == 0 {
		return y.bills(l) && (!y.amortisesNothing(l) || j.at(l).units > 0)
	}
	return 10*j.at(other).units < 9*j.at(l).units || !y.amortisesNothing(l) && j.at(l).units == 0
}

// lateness tells whether line i, which amortises nothing, is a late payment's own.
func (s *sheet) lateness(y *layout, i int) reason {
	l := s.lines[i]
	offDay := l.n < 0 && i > 0 && l.day != 0 && abs(l.day.Day()-s.usualDay()) > 4 && y.outweighs(s.lines[i-1], l)
	switch {
	case s.late(l) && (s.between(y, i) || offDay):
		return latePayment
	case y.at[correction].at(l).units == 0 && y.at[interest].at(l).units > 0 && s.between(y, i) && (l.n < 0 && i > 0 || i > 0 && l.day > s.lines[i-1].day):
		return betweenDues
	}
	return kept
}

// billsAgain reports whether line i prints the instalment of an earlier line, with its number or a few days after it.
func (s *sheet) billsAgain(y *layout, i int) bool {
	l, j, a := s.lines[i], y.at[interest], y.at[amortisation]
	return j != nil && a != nil && slices.ContainsFunc(s.lines[max(i-3, 0):i], func(own *line) bool {
		return own.n == l.n && own.day < l.day && (l.n >= 0 || l.day-own.day < 25) && !s.late(own) && j.at(own) == j.at(l) && a.at(own) == a.at(l) && j.at(l).units > 0
	})
}

// usualDay is the day of the month on which most lines fall.
func (s *sheet) usualDay() (usual int) {
	var counts [32]int
	for _, l := range s.lines[:min(len(s.lines), mostTried)] {
		if day := l.day.Day(); l.day != 0 {
			if counts[day]++; counts[day] > counts[usual] {
				usual = day
			}
		}
	}
	return usual
}

// markProjected marks the rows that a corrected loan's statement only projects. With no correction, a projection is the plan itself.
func (s *sheet) markProjected(y *layout) {
	is := func(l *line) bool {
		return says(l.words, "projetada projetado projecao prevista previsto simulada simulado estimada estimado projected")
	}
	corrects := false
	for i, l := range s.lines {
		if is(l) {
			continue
		}
		holds, tried := s.holds(y.chain(y.at[balance], balance), i)
		corrects = corrects || y.at[correction].at(l).units != 0 || y.at[factor] != nil && y.at[factor].matters(l) || y.at[balance] != nil && tried && !holds
	}
	for _, l := range s.lines {
		if corrects && is(l) {
			l.reason = projected
		}
	}
}

// markConstruction marks the first rows of a loan that is released as the building rises: they amortise
// nothing, and say so, or are numbered apart, or have a balance that leaps more than once.
func (s *sheet) markConstruction(y *layout) {
	end := slices.IndexFunc(s.lines, func(l *line) bool { return !y.amortisesNothing(l) })
	if end < 1 || y.at[amortisation] == nil {
		return
	}
	leaps, told := 0, s.lines[end].n == 1 && s.lines[end-1].n > 1
	for i, l := range s.lines[:end] {
		told = told || says(l.words, "obra obras construcao")
		if b := y.at[balance]; i > 0 && l.day > realPlan() {
			before := b.at(s.lines[i-1]).units
			if before > 0 && b.at(l).units-y.at[correction].at(l).units-y.at[interest].at(l).units > before+before/20 {
				leaps++
			}
		}
	}
	if told || leaps >= 2 {
		for _, l := range s.lines[:end] {
			l.reason = construction
		}
	}
}

// realPlan is when a month's correction ceased to look like a leap.
func realPlan() calendar.Date { return money.Real.From().AddMonths(2) }

// operationsBetween lists the lines among the table's rows that the table reader took for notes, and that tell of an operation.
func (s *sheet) operationsBetween() (found [reasonCount][]int) {
	all, data := table.SheetOf(s.table).Rows, s.table.Rows
	first, last := table.RawRow(data[0]), table.RawRow(data[len(data)-1])
	started, next, after := false, 0, 0
	for i := range all {
		r := &all[i]
		started = started || r == first
		switch {
		case next < len(data) && r == table.RawRow(data[next]):
			next++
		case !started || r.Heading:
		case next == len(data) && (after > 1 || r.Page != last.Page):
			return found
		default:
			if next == len(data) {
				after++
			}
			if operation := operationIn(wordsOf(r)); operation != kept && hasAmount(r.Shown()) {
				found[operation] = append(found[operation], i)
			}
		}
	}
	return found
}

func hasAmount(text string) bool {
	return slices.ContainsFunc(strings.Fields(text), func(word string) bool { return decimalsOf(word) == 2 && strings.Count(word, ".") != 2 })
}

// markOperations marks each line that follows an operation, which may have moved its balance.
func (s *sheet) markOperations() {
	found, all := s.operationsBetween(), table.SheetOf(s.table).Rows
	var operations []*grid.Row
	for _, i := range slices.Concat(found[:]...) {
		operations = append(operations, &all[i])
	}
	for _, l := range s.aside {
		if l.reason == prepayment || l.reason == otherOperation {
			operations = append(operations, table.RawRow(l.Row))
		}
	}
	precedes := func(a, b *grid.Row) bool { return a.Page < b.Page || a.Page == b.Page && a.Line < b.Line }
	for i, l := range s.lines[1:] {
		l.afterOperation = slices.ContainsFunc(operations, func(r *grid.Row) bool {
			return precedes(table.RawRow(s.lines[i].Row), r) != precedes(table.RawRow(l.Row), r)
		})
	}
}
