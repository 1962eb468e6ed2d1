package printed

import (
	"slices"

	"github.com/shopspring/decimal"

	"laudo/cases/internal/phrase"
	"laudo/cases/internal/table"
	"laudo/cases/internal/table/grid"
	"laudo/engine/fault"
)

// figures is one reading of a table's columns of money.
type figures struct{ amount, debit, credit, balance int }

var figureKeys = [...]string{"valor", "debito", "credito", "saldo"}

func (f figures) all() [4]int { return [...]int{f.amount, f.debit, f.credit, f.balance} }

func (f figures) moves() bool { return f.amount != none || f.debit != none || f.credit != none }

// fit is how well a reading foots.
type fit struct {
	links int // pairs of balances, one after the other
	held  int // those that the amounts between them explain, with whatever signs
	exact int // those that they explain as printed
}

func (f fit) foots() bool { return f.held > 0 && f.held*10 >= f.links*7 }

// chooseFigures keeps the columns that the titles name if they foot, or else the one reading that does.
func (c *chooser) chooseFigures() bool {
	index := func(key string) int { return table.IndexOf(c.t, key) }
	titled := figures{index("valor"), index("debito"), index("credito"), index("saldo")}
	rival := slices.IndexFunc(figureKeys[:], func(key string) bool { return table.Rivals(c.t, key) != nil })
	c.figures = titled
	if rival < 0 && c.fitOf(titled).foots() {
		return true
	}
	best := c.bestReadings(titled)
	switch money := c.spareMoney(); {
	case len(best) == 1:
		c.adopt(best[0], titled, "só assim os saldos fecham")
	case rival >= 0:
		c.v.Report(table.Ambiguity(c.t, figureKeys[rival]))
		return false
	case titled.moves():
	case len(best) > 1:
		c.ask("os saldos fecham tanto com " + c.describe(best[0], figures{none, none, none, none}) + " quanto com " + c.describe(best[1], figures{none, none, none, none}))
		return false
	case len(money) == 1:
		c.adopt(figures{money[0], none, none, titled.balance}, titled, "não há outra coluna de valores")
	case len(money) > 1:
		c.ask("nenhum título diz qual coluna traz o valor dos lançamentos, e nenhuma leitura delas fecha com um saldo")
		return false
	}
	return true
}

func (c *chooser) ask(why string) {
	c.v.Report(grid.Fail(table.TitlePlace(c.t, none), fault.AmbiguousHeading,
		"%s; indique em lancamentos.colunas, pelo título ou pela letra, a coluna de valor, ou as de debito e credito, e a de saldo, se houver", why))
}

// spareMoney lists the columns of amounts with cents that no key took.
func (c *chooser) spareMoney() (found []int) {
	for _, col := range c.columns {
		if c.free(col.Index) && col.mostly(col.amounts) && col.cents > 0 {
			found = append(found, col.Index)
		}
	}
	return found
}

func (c *chooser) adopt(f, titled figures, why string) {
	c.figures = f
	for i, key := range figureKeys {
		c.assign(key, f.all()[i])
	}
	if changed := c.describe(f, titled); changed != "" {
		c.warn(none, "a tabela foi lida com "+changed+", porque "+why)
	}
}

// describe names the columns of a reading that differ from another's.
func (c *chooser) describe(f, other figures) string {
	var parts []string
	for i, what := range []string{"o valor", "o débito", "o crédito", "o saldo"} {
		if index := f.all()[i]; index != none && index != other.all()[i] {
			parts = append(parts, what+" na coluna "+c.name(index))
		}
	}
	if parts == nil {
		return ""
	}
	return phrase.List(parts, "e")
}

// bestReadings returns the readings that foot best, leaving out any that only repeats the figures of another.
func (c *chooser) bestReadings(titled figures) (best []figures) {
	var top []int
	for _, f := range c.readings(titled) {
		got := c.fitOf(f)
		agreed, overruled := 0, false
		for i, index := range f.all() {
			if index != none && (index == titled.all()[i] || slices.ContainsFunc(table.Rivals(c.t, figureKeys[i]), func(t table.Titled) bool { return t.Index == index })) {
				agreed++
			} else if titled.all()[i] != none {
				overruled = true
			}
		}
		// One sum that holds may be chance, and is not enough to go against a title.
		if !got.foots() || got.held < 2 && overruled {
			continue
		}
		rank := []int{got.held * 100 / got.links, agreed, got.exact, got.held}
		switch order := slices.Compare(rank, top); {
		case order > 0:
			best, top = []figures{f}, rank
		case order == 0 && !c.sameAmounts(f, best[0]):
			best = append(best, f)
		}
	}
	return best
}

func (c *chooser) sameAmounts(a, b figures) bool {
	return !slices.ContainsFunc(c.sample, func(r *grid.Row) bool { return !a.amountOf(r).Equal(b.amountOf(r)) })
}

// readings lists the ways to take one column as the balance, and one or two as the amounts.
func (c *chooser) readings(titled figures) (all []figures) {
	const most = 8
	var numeric []int
	for _, withCents := range []bool{true, false} {
		for _, col := range c.columns {
			if col.cents > 0 == withCents && col.mostly(col.amounts) && len(numeric) < most && (c.free(col.Index) || titled.has(col.Index)) {
				numeric = append(numeric, col.Index)
			}
		}
	}
	var moves []figures
	for _, a := range numeric {
		moves = append(moves, figures{a, none, none, none})
		for _, b := range numeric {
			if a != b && c.exclusive(a, b) {
				moves = append(moves, figures{none, a, b, none})
			}
		}
	}
	for _, f := range moves {
		for _, balance := range numeric {
			if with := (figures{f.amount, f.debit, f.credit, balance}); !f.has(balance) && c.allows(with, titled) {
				all = append(all, with)
			}
		}
	}
	return all
}

func (f figures) has(index int) bool {
	return index == f.amount || index == f.debit || index == f.credit || index == f.balance
}

// allows reports whether a reading keeps the columns that the user named.
func (c *chooser) allows(f, titled figures) bool {
	for i, key := range figureKeys {
		if c.named(key) && f.all()[i] != titled.all()[i] {
			return false
		}
	}
	return true
}

// exclusive reports whether two columns are both filled in hardly any row, as debits and credits are.
func (c *chooser) exclusive(a, b int) bool {
	both := 0
	for _, r := range c.sample {
		x, _ := amountIn(r.At(a))
		if y, _ := amountIn(r.At(b)); !x.IsZero() && !y.IsZero() && !r.At(c.date).Empty() {
			both++
		}
	}
	return both*10 <= len(c.sample)
}

func (f figures) amountOf(r *grid.Row) decimal.Decimal {
	if amount, ok := amountIn(r.At(f.amount)); ok {
		return amount
	}
	debit, _ := amountIn(r.At(f.debit))
	credit, _ := amountIn(r.At(f.credit))
	return credit.Abs().Sub(debit.Abs())
}

// fitOf tries a reading on the sample, from the top down and from the bottom up.
func (c *chooser) fitOf(f figures) (best fit) {
	if f.balance == none || !f.moves() {
		return best
	}
	type step struct {
		amount, balance decimal.Decimal
		shown           bool
	}
	steps := make([]step, len(c.sample))
	for i, r := range c.sample {
		steps[i].balance, steps[i].shown = amountIn(r.At(f.balance))
		if RoleOf(r.At(c.text).Text) == Entry {
			steps[i].amount = f.amountOf(r)
		}
	}
	for range 2 {
		var got fit
		var last *step
		var between []decimal.Decimal
		for i := range steps {
			s := &steps[i]
			if !s.amount.IsZero() {
				between = append(between, s.amount)
			}
			if !s.shown || last != nil && last.balance.Equal(s.balance) {
				continue
			}
			if last != nil && between != nil {
				got.add(last.balance, s.balance, between)
			}
			last, between = s, nil
		}
		if got.held > best.held || got.held == best.held && got.exact >= best.exact {
			best = got
		}
		slices.Reverse(steps)
	}
	return best
}

func (f *fit) add(before, after decimal.Decimal, amounts []decimal.Decimal) {
	const mostUnsigned = 8
	f.links++
	sums := []decimal.Decimal{decimal.Sum(decimal.Zero, amounts...)}
	if before.Add(sums[0]).Equal(after) {
		f.held, f.exact = f.held+1, f.exact+1
		return
	}
	if len(amounts) <= mostUnsigned && !slices.ContainsFunc(amounts, decimal.Decimal.IsNegative) {
		for _, amount := range amounts[1:] {
			for _, sum := range slices.Clone(sums) {
				sums = append(sums, sum.Sub(amount).Sub(amount))
			}
		}
	}
	moved, crossed := after.Sub(before).Abs(), after.Add(before).Abs()
	if slices.ContainsFunc(sums, func(sum decimal.Decimal) bool { return sum.Abs().Equal(moved) || sum.Abs().Equal(crossed) }) {
		f.held++
	}
}
