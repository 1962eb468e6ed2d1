package entries

import (
	"slices"
	"strings"

	"github.com/shopspring/decimal"

	"laudo/cases/internal/bound"
	"laudo/cases/internal/dating"
	"laudo/cases/internal/movements/entries/printed"
	"laudo/cases/internal/phrase"
	"laudo/cases/internal/rows"
	"laudo/cases/internal/tree"
	"laudo/cases/internal/typed"
	"laudo/engine"
	"laudo/engine/calc"
	"laudo/engine/calendar"
	"laudo/engine/fault"
	"laudo/engine/record"
)

// line is a row of lancamentos: an entry, a balance, or both.
type line struct {
	engine.Entry // Amount is nil on a row that only shows the balance
	row          *rows.Row
	span         *dating.Span // of its statement or bill; nil for an item of a list
	balance      decimal.Decimal
	hasBalance   bool
	stated       *calc.Num // the balance, if it is the case's saldo_inicial
	role         printed.Role
	loose        bool // it stood outside the table's columns
	underCredits bool // a title says that it is a credit of its bill
	undated      bool // its date, if any, is that of a neighbour
	sided        bool // a D, a C or a column says which side its amount is on
	unsure       bool // the balances may show that its amount has the other sign
	bare         bool // its balance was printed with no sign
	scan         *scanned
	changes      change
}

// change is what was made of a line so that the statement foots.
type change uint8

const (
	amountTurned change = 1 << iota
	balanceTurned
	signUnknown // the balances allow either sign
	onlyBalance // its amount was the balance
	leftOut
	moved // an instalment, to its bill
	deduced
	unreadBalance // of a scan, past mending
)

func (l *line) is(c change) bool { return l.changes&c != 0 }

func (l *line) amount() decimal.Decimal {
	if l.Amount == nil {
		return decimal.Zero
	}
	return l.Amount.Value()
}

func (l *line) turn() { l.Amount, l.changes = calc.Amount(l.amount().Neg()), l.changes^amountTurned }

func isEntry(l line) bool { return l.Amount != nil }

// rowsWhere returns the rows of the lines that meet a condition.
func rowsWhere(lines []line, meets func(*line) bool) (found []*rows.Row) {
	for i := range lines {
		if l := &lines[i]; l.row != nil && meets(l) {
			found = append(found, l.row)
		}
	}
	return found
}

// lineReader reads lancamentos.
type lineReader struct {
	*bound.Value
	words         wordCache
	card          bool
	inverted      bool           // debits are positive
	unsigned      bool           // no amount of the tables has a sign
	interestWords []string       // as typed.WholeWords gives them
	hints         map[string]int // by text
	matched       map[string]bool
	leftUnmarked  map[*rows.Row]bool // they have one of interestWords, in passing
	apart         []*rows.Row        // their details speak of a charge, and were not joined to their text
	checked       int                // how many lines there are up to the last balance that holds
	lastTotal     decimal.Decimal    // of the bill before
	boxed         []*rows.Row        // the amounts in a bill's boxes that were left out
	unboxed       []*rows.Row        // those that became entries
}

func (s *lineReader) lines() []line {
	kind := s.Parent.Get("contrato").Get("tipo")
	known := kind.Is(tree.Scalar)
	st := printed.Read(s.Value, known && kind.Key.Word(kind.Folded()) == "cartao" || !known && s.inverted, !known)
	s.card = st.Card
	lines := make([]line, 0, len(st.Rows))
	var previous calendar.Date
	for _, r := range st.Rows {
		lines = append(lines, line{row: r.Row, span: r.Span, loose: r.Loose, underCredits: r.UnderCredits, undated: !r.Has("data")})
		l := &lines[len(lines)-1]
		if r.Scanned {
			l.scan = guessFigures(r.Row)
		}
		l.Date, l.Text = r.Date("data"), s.textOf(r)
		if l.undated && !r.Faulty && !r.Loose {
			l.Date = previous
		}
		if !r.Loose || !l.undated && !s.card {
			previous = l.Date
		}
		if !s.read(l) {
			lines = lines[:len(lines)-1]
		}
	}
	if !s.Failed() {
		s.reportCarriedDates(lines)
		rows.Warn(s.apart, fault.InterestOrOtherCharge, "traz, no detalhe, o nome de um encargo, mas foi lida só pelo histórico; se é mesmo esse encargo, escreva-o no histórico",
			"trazem, no detalhe, o nome de um encargo, mas foram lidas só pelo histórico; se são mesmo esse encargo, escreva-o no histórico")
	}
	return lines
}

// reportCarriedDates warns of the entries that took the date above, unless the table plainly prints each day only once.
func (s *lineReader) reportCarriedDates(lines []line) {
	undated := rowsWhere(lines, func(l *line) bool { return l.Amount != nil && l.undated && !l.loose })
	if len(undated) > 2 && s.Reading().Format == "PDF" {
		printed.Remark(s.Value, "As linhas sem data tomaram a da linha de cima.")
		return
	}
	rows.Warn(undated, fault.DateCarriedDown, "não tem data e tomou a da linha de cima", "não têm data e tomaram a da linha de cima")
}

// textOf joins a row's text and its details. The payee of a transfer does not make it a charge, whatever its name.
func (s *lineReader) textOf(r printed.Row) string {
	text := r.Text("historico")
	if r.Details == nil || printed.RoleOf(text).ShowsBalance() {
		return text
	}
	details := record.Bullets(strings.Join(r.Details, " "))
	if head := s.words.of(text); strings.Count(head, " ") > 2 && nameOf(head).class == engine.Movement {
		if _, found := mentionIn(typed.WholeWords(details)); found {
			s.apart = append(s.apart, r.Row)
			return text
		}
	}
	return strings.TrimSpace(text + " " + details)
}

// read gives a line its amount and its balance, and reports whether it is sound.
func (s *lineReader) read(l *line) bool {
	r := l.row
	if l.role = printed.RoleOf(l.Text); l.role.ShowsBalance() && !s.card && typed.HasWord(l.Text, "fatura", "pagar") && !typed.HasWord(l.Text, "saldo", "sdo") {
		l.role = printed.Entry // an account pays a card's bill
	}
	l.balance, l.hasBalance = s.signed(r, "saldo", l.Date)
	l.bare = l.hasBalance && !r.Listed() && isBare(asTyped(r, "saldo"))
	amount, moved := s.movement(l)
	switch {
	case r.Faulty:
		return false
	case moved && l.role.ShowsBalance():
		if !l.hasBalance {
			l.balance, l.hasBalance = amount, true
			l.bare = !r.Listed() && !l.sided && isBare(r.Text("valor"))
		}
		return true
	case !moved && !l.hasBalance:
		r.Fail("valor", fault.MissingValue, "o lançamento não tem valor; informe valor, debito ou credito (numa tabela, aponte a coluna em lancamentos.colunas)")
		return false
	case !moved:
		return true
	case l.Date == 0 && !l.loose:
		if !s.Failed() {
			r.Fail("data", fault.MissingValue, "o lançamento não tem data; informe-a")
		}
		return false
	}
	l.Amount = calc.Amount(amount)
	if !l.loose { // a charge in a box may yet be left out
		l.Interest = s.isInterest(r, l.Text)
	}
	return !r.Faulty
}

// asTyped is the text of a figure that has been read.
func asTyped(r *rows.Row, column string) string {
	text, _ := r.Cell(column).Text()
	return text
}

// hasSide reports whether an amount has a D or a C before or after it.
func hasSide(text string) bool {
	text = strings.Trim(text, "() ")
	isSide := func(c byte) bool { return c|' ' == 'd' || c|' ' == 'c' }
	isLetter := func(c byte) bool { return c|' ' >= 'a' && c|' ' <= 'z' }
	n := len(text)
	return n > 1 && (isSide(text[n-1]) && !isLetter(text[n-2]) || isSide(text[0]) && !isLetter(text[1]))
}

func isBare(text string) bool {
	return !strings.HasPrefix(text, "-") && !hasSide(text) && !strings.ContainsAny(text, "-−–+(")
}

// signed reads an amount with debits negative. A D or C beside it prevails over the table's convention.
func (s *lineReader) signed(r *rows.Row, column string, day calendar.Date) (decimal.Decimal, bool) {
	d, ok := r.Amount(column, day)
	if ok && s.inverted && !hasSide(r.Text(column)) {
		d = d.Neg()
	}
	return d, ok
}

// side returns -1 for a row marked as a debit, 1 for a credit, else 0.
func (s *lineReader) side(r *rows.Row) int {
	mark, _ := r.Cell("natureza").Text()
	sign := printed.Side(mark)
	switch {
	case sign != 0 && s.inverted && s.card && strings.ContainsAny(mark, "+-"): // it is only the amount's sign, printed apart
		return -sign
	case sign != 0:
	case mark != "" && r.Has("natureza"):
		r.Fail("natureza", fault.UnknownValue, "%s não diz se é débito ou crédito; use D ou C", r.Quoted("natureza"))
	case r.Has("tipo"):
		return printed.Side(r.Text("tipo"))
	}
	return sign
}

func (s *lineReader) movement(l *line) (decimal.Decimal, bool) {
	r := l.row
	amount, valued := s.signed(r, "valor", l.Date)
	debit, debited := r.Amount("debito", l.Date)
	credit, credited := r.Amount("credito", l.Date)
	sign := s.side(r)
	l.sided = sign != 0 || debited || credited || valued && hasSide(asTyped(r, "valor"))
	switch {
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
	case credit.IsNegative() && !s.inverted && debit.IsZero() && !r.Listed() && (l.hasBalance || l.role.ShowsBalance() || s.isReversal(l)):
		return credit, true // a credit taken back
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
	if r.Listed() && kind != "" && kind != "juros" && printed.Side(kind) == 0 && !slices.Contains(otherKinds, kind) {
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
