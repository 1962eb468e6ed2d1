package evolution

import (
	"cmp"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"github.com/shopspring/decimal"

	"laudo/cases/internal/bound"
	"laudo/cases/internal/misread"
	"laudo/cases/internal/rows"
	"laudo/cases/internal/table"
	"laudo/cases/internal/table/grid"
	"laudo/cases/internal/typed"
	"laudo/engine/calendar"
)

// sheet is one table while it is being understood.
type sheet struct {
	Options
	key     *bound.Value
	table   *table.Table
	columns []*column
	layout  *layout
	lines   []*line // oldest first, without those set aside
	aside   []*line
	slack   int64 // in cents, what rounding may take from a sum
	scanned bool
	mended  []finding
	doubts  []finding

	factorColumns []*column // once they were asked for
}

// line is a data row.
type line struct {
	table.Row
	index          int // in the table
	n              int // its instalment, or −1
	day            calendar.Date
	dayGuessed     bool // from a scan's digits
	monthOnly      bool
	words          string // its cells that are no figures, as one label
	scanned        bool
	follows        bool // no row is missing between it and the line before
	afterOperation bool // an extra amortisation or the like stands before it
	jumped         bool // its balance also counts an unpaid instalment
	faulty         bool
	reason         reason // for setting it aside
	texts          map[string]string
	out            *rows.Row // once the columns are settled
}

// set gives one of the case's keys a text that was worked out.
func (l *line) set(key, text string) {
	if l.texts == nil {
		l.texts = map[string]string{}
	}
	l.texts[key] = text
}

// column is a column of the file other than the instalment's number and due date.
type column struct {
	table.Titled
	meaning
	figures []figure // by the lines' index
	places  int32
	unit    unit // of a factor
	negated bool // its figures are printed with the other sign
	numeric bool
	sparse  bool // a blank cell is a zero, even in a scan

	notZero, countedOn int // what filled found, and on how many lines
}

// figure is a cell in units of its column's last place. It is for trying sums; the case gets the cell's own decimal.
type figure struct {
	units   int64
	ok      bool
	reread  bool // it is not what the cell's text plainly says
	garbled bool // the cell has a text that is no figure
}

func (c *column) at(l *line) figure {
	if c == nil {
		return figure{}
	}
	return c.figures[l.index]
}

func (c *column) cell(l *line) table.Cell { return table.CellAt(l.Row, c.Index) }

func (c *column) text(l *line) string { return table.RawRow(l.Row).At(c.Index).Text }

// name is the column in a message.
func (c *column) name() string {
	return rows.ColumnNames([]table.Ignored{{Title: c.Text, Letter: grid.Letters(c.Index)}})
}

const (
	mostColumns = 64
	mostLines   = 4000
	mostUnits   = 1e16 // a larger figure is left out of the sums, which could overflow
	leastSlack  = 2
)

func newSheet(v *bound.Value, t *table.Table, o Options) *sheet {
	s := &sheet{Options: o, key: v, table: t, layout: &layout{}, slack: leastSlack}
	if tolerance, _, err := typed.Amount(v.Get("tolerancia").Text()); err == nil {
		s.slack = max(s.slack, inUnits(tolerance, 2).units)
	}
	for i, r := range t.Rows {
		raw := table.RawRow(r)
		s.lines = append(s.lines, &line{Row: r, index: i, n: -1, words: wordsOf(raw), scanned: raw.Scanned})
		s.scanned = s.scanned || raw.Scanned
	}
	return s
}

// wordsOf joins the words of a row's cells as a label.
func wordsOf(r *grid.Row) string {
	var words []string
	for _, c := range r.Cells[:min(len(r.Cells), mostColumns)] {
		if text := c.Text[:min(len(c.Text), grid.LongestLabel)]; strings.ContainsFunc(text, unicode.IsLetter) && !grid.IsValue(c) {
			words = append(words, strings.FieldsFunc(typed.Fold(text), func(r rune) bool { return !unicode.IsLetter(r) })...)
		}
	}
	return strings.Join(words, "_")
}

// readColumns reads every column that is not a key, titled or not.
func (s *sheet) readColumns() {
	titled := table.Titles(s.table)
	for index := range table.SheetOf(s.table).Width {
		t := table.Titled{Index: index}
		if i := slices.IndexFunc(titled, func(t table.Titled) bool { return t.Index == index }); i >= 0 {
			t = titled[i]
		}
		t.Name = s.nameAt(index)
		if t.Name == "parcela" || t.Name == "vencimento" || t.Name == "" && index >= mostColumns {
			continue
		}
		c := &column{Titled: t, places: 2}
		s.readFigures(c)
		c.meaning = s.meaningOf(c)
		if c.numeric || c.sure() && t.Name != "" {
			s.columns = append(s.columns, c)
		}
		if c.sure() && c.family != ofFactor && c.family != ofCorrection && c.family != ofAmortisation && !s.OwnSigns && s.allNegative(c) {
			c.negate()
		}
	}
}

// nameAt is the key that the table reader gave a column of the file, or "".
func (s *sheet) nameAt(index int) string {
	for _, name := range append([]string{"parcela", "vencimento"}, keys[factor:]...) {
		if table.IndexOf(s.table, name) == index {
			return name
		}
	}
	return ""
}

func (s *sheet) named(key string) bool {
	return key != "" && s.key.Get("colunas").Get(key).Text() != ""
}

func (s *sheet) meaningOf(c *column) meaning {
	r := role(max(slices.Index(keys[:], c.Name), 0))
	if s.named(c.Name) {
		return meaning{family: familyOf[r], role: r, rank: named}
	}
	percent := s.most(func(l *line) bool { return strings.HasSuffix(c.text(l), "%") }) || strings.Contains(c.Text, "%") && !strings.Contains(c.Text, "$")
	start, end := table.HeadingRows(s.table)
	m := meaningOf(c.Titled, end-start > 1 && table.SheetOf(s.table).Rows[start].At(c.Index).Text != "", percent)
	switch {
	case c.Label == "parcela" && !percent: // and its cells are no numbers of instalments
		m = meaning{family: ofTotal, role: instalment, rank: rare}
	case r != noRole && m.family == unknown && len(table.Rivals(s.table, c.Name)) == 0:
		m = meaning{family: familyOf[r], role: r, rank: usual}
	case m.sure() && m.family != ofAccessory && s.named(keys[m.role]):
		m.rank = guessed
	}
	return m
}

// readFigures fills a column's figures, to its places.
func (s *sheet) readFigures(c *column) {
	c.figures = make([]figure, len(s.table.Rows))
	read, filled, fixed := 0, 0, 0
	for _, l := range s.lines {
		if l.scanned && decimalsOf(c.text(l)) == c.places {
			fixed++
		}
	}
	for _, l := range s.lines {
		if c.cell(l).Empty() {
			continue
		}
		filled++
		f := c.read(l)
		if l.scanned && 8*fixed > len(s.lines) && (!f.ok || f.units != 0 && decimalsOf(c.text(l)) != c.places) {
			f = c.reread(l, f)
		}
		if c.figures[l.index] = f; f.ok {
			read++
		}
	}
	c.numeric, c.sparse = 2*read > filled, 5*filled < 4*len(s.lines)
}

func (c *column) read(l *line) figure {
	if c.unit != noUnit {
		if value, _, err := c.cell(l).Number(); err == nil {
			return inUnits(value, c.places)
		}
		return figure{garbled: true}
	}
	if value, err := c.cell(l).Amount(0); err == nil {
		return inUnits(value, 2)
	}
	if value, _, err := c.cell(l).Number(); err == nil { // a factor, which is read again as one
		return inUnits(value, 2)
	}
	if value, ok := workedOut(c.text(l)); ok {
		f := inUnits(value, 2)
		f.reread = !l.scanned
		return f
	}
	return figure{garbled: true}
}

// reread guesses at a scan's cell that is not written as the rest of its column. A factor that kept its comma gained or lost a last digit.
func (c *column) reread(l *line, plain figure) figure {
	if c.unit == noUnit || !plain.ok || decimalsOf(c.text(l)) == 0 {
		value, ok := misread.Number(c.text(l), c.places)
		if plain = inUnits(value, c.places); !ok || !plain.ok {
			return figure{garbled: true}
		}
	}
	plain.reread = true
	return plain
}

// workedOut reads the "2x(13,37)" of a premium charged twice, and the "0 / 0,00" of a quota and its amount.
func workedOut(text string) (decimal.Decimal, bool) {
	i := strings.IndexAny(text, "xX/")
	if i < 0 || decimalsOf(text) != 2 {
		return decimal.Zero, false
	}
	count, err := strconv.Atoi(strings.TrimSpace(text[:i]))
	value, _, amountErr := typed.Amount(strings.Trim(text[i+1:], "() "))
	if text[i] != '/' {
		value = value.Mul(decimal.NewFromInt(int64(count)))
	}
	return value, err == nil && amountErr == nil && (text[i] != '/' || count == 0 || text[i+1] == ' ')
}

// decimalsOf counts the digits after a text's last comma or point.
func decimalsOf(text string) int32 {
	text = strings.TrimRight(text, ",. ")
	i := strings.LastIndexAny(text, ",.")
	if i < 0 {
		return 0
	}
	return int32(len(text[i+1:]) - len(strings.TrimLeft(text[i+1:], grid.Digits)))
}

func inUnits(value decimal.Decimal, places int32) figure {
	units := value.Shift(places).Round(0)
	if units.Abs().GreaterThan(decimal.NewFromInt(mostUnits)) {
		return figure{}
	}
	return figure{units: units.IntPart(), ok: true}
}

func (c *column) negate() {
	c.negated = !c.negated
	for i := range c.figures {
		c.figures[i].units = -c.figures[i].units
	}
}

// allNegative reports whether a column is printed as debits. A scan may lose a few of its signs.
func (s *sheet) allNegative(c *column) bool {
	below := s.count(func(l *line) bool { return c.at(l).units < 0 })
	above := s.count(func(l *line) bool { return c.at(l).units > 0 })
	return below >= 2 && (above == 0 || s.scanned && below > 4*above)
}

func (s *sheet) count(is func(*line) bool) (n int) {
	for _, l := range s.lines {
		if is(l) {
			n++
		}
	}
	return n
}

func (s *sheet) most(is func(*line) bool) bool { return 2*s.count(is) > len(s.lines) }

// filled counts the lines in which a column is not zero.
func (s *sheet) filled(c *column) int {
	if c.countedOn != len(s.lines) {
		c.countedOn, c.notZero = len(s.lines), s.count(func(l *line) bool { return c.at(l).units != 0 })
	}
	return c.notZero
}

// twins reports whether two columns have the same figures, but for a scan's slips.
func (s *sheet) twins(a, b *column) bool {
	differ := s.count(func(l *line) bool { return a.at(l).units != b.at(l).units })
	return differ == 0 || s.scanned && 4*differ <= s.filled(a)
}

// where lists the columns that pass a test, the plainest first.
func (s *sheet) where(is func(*column) bool) []*column {
	found := slices.DeleteFunc(slices.Clone(s.columns), func(c *column) bool { return !is(c) })
	slices.SortStableFunc(found, func(a, b *column) int { return cmp.Compare(a.rank, b.rank) })
	return found
}

func (s *sheet) ofFamily(f family) []*column {
	return s.where(func(c *column) bool { return c.family == f })
}

// unknowns are the columns under titles that say nothing, with figures enough to be identified.
func (s *sheet) unknowns() []*column {
	const most = 16
	found := s.where(func(c *column) bool { return c.family == unknown && s.filled(c) >= leastProof })
	return found[:min(len(found), most)]
}

// plainest keeps, of columns sorted by rank, those of the first rank, if it is sure.
func plainest(columns []*column) []*column {
	return slices.DeleteFunc(slices.Clone(columns), func(c *column) bool { return !c.sure() || c.rank != columns[0].rank })
}

func abs[T ~int | ~int32 | ~int64](n T) T { return max(n, -n) }

// median is of a list that it may reorder; zero if it is empty.
func median[T cmp.Ordered](all []T) (middle T) {
	if len(all) > 0 {
		slices.Sort(all)
		middle = all[len(all)/2]
	}
	return middle
}
