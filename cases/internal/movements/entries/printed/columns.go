package printed

import (
	"slices"
	"strings"
	"unicode"

	"github.com/shopspring/decimal"

	"laudo/cases/internal/bound"
	"laudo/cases/internal/misread"
	"laudo/cases/internal/phrase"
	"laudo/cases/internal/rows"
	"laudo/cases/internal/table"
	"laudo/cases/internal/table/grid"
	"laudo/cases/internal/typed"
	"laudo/engine/calendar"
	"laudo/engine/fault"
)

const (
	sampleRows = 400 // that the columns are judged by
	widest     = 64  // columns that are judged
	none       = -1
)

// layout is where each thing stands in a row, by the file's columns; none if the table lacks it.
type layout struct {
	figures
	date, otherDate   int
	text              int
	moreText          []int
	instalment        int // "2/3", on a card's bill
	sign, balanceSign int
	status            int
}

// content counts what the cells of a column hold.
type content struct {
	table.Titled
	filled, dates, amounts, cents, negatives, words, marks int
	plus                                                   bool // some mark is that of a credit
}

func (c content) mostly(n int) bool { return n > 0 && n*10 >= c.filled*7 }

// chooser settles which column is which.
type chooser struct {
	layout
	v       *bound.Value
	t       *table.Table
	sample  []*grid.Row
	columns []content
}

// chooseColumns settles a table's columns by their titles and their cells. Those that the user named stay as named.
func chooseColumns(v *bound.Value, t *table.Table) (layout, bool) {
	c := chooser{v: v, t: t, layout: layout{otherDate: none, instalment: none, sign: none, balanceSign: none, status: none}}
	c.survey()
	if !c.chooseDate() {
		return layout{}, false
	}
	c.chooseText()
	if marks := c.at(table.IndexOf(t, "natureza")); !c.named("natureza") && marks.mostly(marks.amounts) && marks.cents > 0 {
		c.assign("natureza", none) // "Crédito/Débito" is over the amounts themselves
	}
	if !c.chooseFigures() {
		return layout{}, false
	}
	c.chooseSigns()
	return c.layout, true
}

func (c *chooser) survey() {
	s := table.SheetOf(c.t)
	c.columns = make([]content, min(s.Width, widest))
	for i := range c.columns {
		c.columns[i].Index = i
	}
	for _, title := range table.Titles(c.t) {
		if title.Index < len(c.columns) {
			c.columns[title.Index].Titled = title
		}
	}
	_, end := table.HeadingRows(c.t)
	for i := end; i < len(s.Rows) && len(c.sample) < sampleRows; i++ {
		if r := &s.Rows[i]; !isOutside(r) && len(r.Cells) > 1 && slices.ContainsFunc(r.Cells, grid.IsValue) {
			c.sample = append(c.sample, r)
			for _, cell := range r.Cells {
				if int(cell.Column) < len(c.columns) {
					c.columns[cell.Column].add(cell)
				}
			}
		}
	}
}

func (c *content) add(cell grid.Cell) {
	if side := Side(cell.Text); side != 0 {
		c.marks, c.plus = c.marks+1, c.plus || side > 0
	}
	if cell.Empty() {
		return
	}
	c.filled++
	if d, ok := amountIn(cell); ok {
		c.amounts++
		if hasCents(cell.Text) {
			c.cents++
		}
		if d.IsNegative() {
			c.negatives++
		}
	} else if isDate(cell) {
		c.dates++
	} else if Side(cell.Text) == 0 && len(cell.Text) > 2 && strings.ContainsFunc(cell.Text, unicode.IsLetter) && !misread.Numeric(cell.Text) {
		c.words++
	}
}

// isOutside reports whether a line of a PDF is no row of its table.
func isOutside(r *grid.Row) bool { return r.Page > 0 && (r.Table == 0 || r.Heading) }

func (c *chooser) named(key string) bool { return c.v.Get("colunas").Get(key) != nil }

func (c *chooser) at(index int) content {
	if index < 0 || index >= len(c.columns) {
		return content{}
	}
	return c.columns[index]
}

// free reports whether no key has taken a column.
func (c *chooser) free(index int) bool {
	return index != c.otherDate && !slices.Contains(c.moreText, index) &&
		!slices.ContainsFunc(columns, func(w table.Column) bool { return table.IndexOf(c.t, w.Name) == index })
}

func (c *chooser) assign(key string, index int) {
	if index == none {
		table.Unassign(c.t, key)
		return
	}
	kind := columns[slices.IndexFunc(columns, func(w table.Column) bool { return w.Name == key })].Kind
	c.v.ReportAll(table.Assign(c.t, key, kind, index))
}

// chooseDate takes, of two columns of dates, the one that is filled in. If both are, they must agree, unless only one is in order.
func (c *chooser) chooseDate() bool {
	c.date = table.IndexOf(c.t, "data")
	if c.named("data") {
		return true
	}
	rivals := table.Rivals(c.t, "data")
	for _, other := range c.columns {
		if other.Index == c.date || !c.free(other.Index) || !other.mostly(other.dates) {
			continue
		}
		rival := slices.ContainsFunc(rivals, func(t table.Titled) bool { return t.Index == other.Index })
		switch own := c.at(c.date); {
		case !rival && !slices.ContainsFunc(columns[0].Fallbacks, func(h string) bool { return table.Label(h) == other.Label }):
			continue
		case own.filled*2 <= other.filled:
			c.date, c.otherDate = other.Index, c.date
		case !rival || other.filled*2 <= own.filled || c.agree(c.date, other.Index) || c.inOrder(c.date) && !c.inOrder(other.Index):
			c.otherDate = other.Index
		case c.inOrder(other.Index) && !c.inOrder(c.date):
			c.date, c.otherDate = other.Index, c.date
		default:
			c.v.Report(table.Ambiguity(c.t, "data"))
			return false
		}
	}
	c.assign("data", c.date)
	if other := c.at(c.otherDate); other.filled > 0 && !c.agree(c.date, c.otherDate) {
		Remark(c.v, "Das duas colunas de datas, valeu "+c.name(c.date)+"; "+c.name(c.otherDate)+" só foi lida onde aquela está em branco.")
	}
	return true
}

func (c *chooser) agree(a, b int) bool {
	return !slices.ContainsFunc(c.sample, func(r *grid.Row) bool {
		x, isX := typed.Partial(r.At(a).Text)
		y, isY := typed.Partial(r.At(b).Text)
		return isX && isY && (x.Day != y.Day || x.Month != y.Month)
	})
}

func (c *chooser) inOrder(column int) bool {
	var days []calendar.Date
	for _, r := range c.sample {
		if day, err := typed.Date(r.At(column).Text); err == nil {
			days = append(days, day)
		}
	}
	return slices.IsSorted(days) || slices.IsSortedFunc(days, func(a, b calendar.Date) int { return int(b - a) })
}

// name names a column in a message.
func (c *chooser) name(index int) string {
	return rows.ColumnNames([]table.Ignored{{Title: c.at(index).Text, Letter: grid.Letters(index)}})
}

// These match the label of a title.
var (
	ownText    = typed.Pattern(`^(?:historico|descricao|lancamentos?|movimentacao|estabelecimento|titulo|description|title)(?:_lancamento)?$`)
	addedText  = typed.Pattern(`^(?:detalhes?|details|detalhamento|complemento|historico_complementar|informacoes_complementares|razao_social|favorecido|beneficiario|contraparte|origem_destino|memo|payee)$`)
	statusText = typed.Pattern(`^(?:situacao|status|estado)$`)
)

// chooseText takes the leftmost column that describes the entries, and joins the others to it.
func (c *chooser) chooseText() {
	c.text = table.IndexOf(c.t, "historico")
	rivals := table.Rivals(c.t, "historico")
	var own, added []int
	wordiest := none
	for _, col := range c.columns {
		switch i := col.Index; {
		case i != c.text && !c.free(i):
		case statusText().MatchString(col.Label):
			c.status = i
		case col.Label == "parcela" || col.Label == "parcelas" || col.Text == "" && i == c.text+1 && c.text != none && col.mostly(col.dates):
			c.instalment = i
		case col.words*2 <= col.filled:
		case i == c.text || ownText().MatchString(col.Label) || slices.ContainsFunc(rivals, func(t table.Titled) bool { return t.Index == i }):
			own = append(own, i)
		case addedText().MatchString(col.Label):
			added = append(added, i)
		case col.words > c.at(wordiest).words:
			wordiest = i
		}
	}
	if c.named("historico") {
		return
	}
	if own == nil && wordiest != none && (c.text == none || c.at(c.text).filled > 0) {
		own = []int{wordiest}
	}
	if all := slices.Concat(own, added); len(all) > 0 {
		c.text, c.moreText = all[0], all[1:]
	}
	c.assign("historico", c.text)
	for _, i := range c.moreText {
		table.Use(c.t, "historico", i)
	}
}

// chooseSigns finds the columns of D and C, or of + and -, that go with amounts or balances printed without a sign.
func (c *chooser) chooseSigns() {
	c.sign = table.IndexOf(c.t, "natureza")
	var found []int
	for _, col := range c.columns {
		if col.marks > 0 && col.words+col.amounts+col.dates <= col.marks/10 && (col.Index == c.sign || c.free(col.Index)) {
			found = append(found, col.Index)
		}
	}
	// A column of dashes may only say that there is nothing, unless it has no title and touches the figures.
	signs := func(index, figures int) bool {
		col, of := c.at(index), c.at(figures)
		touches := col.Text == "" && (index == figures+1 || index == figures-1)
		return figures != none && of.negatives == 0 && (col.filled > 0 && col.marks*2 > of.filled || touches && !col.plus)
	}
	if !c.named("natureza") {
		if c.at(c.sign).words > c.at(c.sign).marks {
			c.sign = none
		}
		if i := slices.IndexFunc(found, func(i int) bool { return signs(i, c.amount) }); i >= 0 && c.sign == none {
			c.sign = found[i]
		}
		// Where debits are positive, only the few credits may have a mark.
		next := c.at(c.amount + 1)
		onlyCredits := next.plus && next.Text == "" && c.amount != none && c.sign == none && c.balance == none && c.v.Get("debitos").Word() == "positivos"
		if slices.Contains(found, c.amount+1) && (signs(c.amount+1, c.amount) || onlyCredits) {
			c.sign = c.amount + 1
		}
	}
	if after := c.balance + 1; slices.Contains(found, after) && signs(after, c.balance) && (after != c.sign || !c.named("natureza") && c.marksBalances(after)) {
		c.balanceSign = after
		table.Use(c.t, "saldo", after)
		if c.sign == after {
			c.sign = none
		}
	}
	c.assign("natureza", c.sign)
}

// marksBalances reports whether the one column of signs is the balances': the amounts have their own, or it does not suit them.
func (c *chooser) marksBalances(column int) bool {
	if c.amount == none || c.at(c.amount).negatives > 0 {
		return true
	}
	asAmounts, asBalances := 0, 0
	for i := 1; i < len(c.sample); i++ {
		signed := func(r *grid.Row, figure int) decimal.Decimal {
			d, _ := amountIn(r.At(figure))
			return d.Mul(decimal.NewFromInt(int64(Side(r.At(column).Text))))
		}
		a, b := c.sample[i-1], c.sample[i]
		for _, pair := range [][2]*grid.Row{{a, b}, {b, a}} {
			before, _ := amountIn(pair[0].At(c.balance))
			after, _ := amountIn(pair[1].At(c.balance))
			amount := signed(pair[1], c.amount)
			if before.Add(amount).Equal(after) {
				asAmounts++
			}
			if signed(pair[1], c.balance).Sub(signed(pair[0], c.balance)).Abs().Equal(amount.Abs()) {
				asBalances++
			}
		}
	}
	return asBalances > asAmounts
}

// complete gives each row of the table what its other columns add.
func (l layout) complete(found []Row) {
	for i := range found {
		r := &found[i]
		raw := r.Raw()
		if raw == nil {
			continue
		}
		var more []string
		for _, column := range l.moreText {
			if cell := raw.At(column); !cell.Empty() && cell.Text != raw.At(l.text).Text {
				more = append(more, cell.Text)
			}
		}
		r.Details = append(more, r.Details...)
		if text := raw.At(l.instalment).Text; strings.Contains(text, "/") || strings.Contains(text, " de ") {
			r.Details = append(r.Details, text)
		}
		if cell := raw.At(l.otherDate); !cell.Empty() && !r.Has("data") {
			r.Set("data", cell.Text)
		}
		if side := Side(raw.At(l.balanceSign).Text); side != 0 && r.Has("saldo") {
			r.Set("saldo", r.Text("saldo")+map[int]string{-1: " D", 1: " C"}[side])
		}
	}
}

func (c *chooser) warn(index int, message string) {
	c.v.File.Faults.Warn(table.TitlePlace(c.t, index), fault.ColumnsByFigures, "%s", message)
	Remark(c.v, phrase.Sentence(message))
}
