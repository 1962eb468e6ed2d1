package batch

import (
	"cmp"
	"fmt"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"laudo/cases"
	"laudo/cases/indices"
	"laudo/cases/table"
	"laudo/cmd/laudo/internal/job"
	"laudo/cmd/laudo/internal/output"
	"laudo/cmd/laudo/internal/usage"
	"laudo/engine/fault"
	"laudo/engine/record"
)

// rows turns a table into cases.
type rows struct {
	plan
	path    string
	table   *table.Table
	model   cases.Source
	columns []column
}

func listRows(path string, o options, library *indices.Library) plan {
	r := rows{path: path}
	r.model, r.found = job.Open(o.model, library)
	var named cases.Model
	if !r.found.Failed() {
		named, r.found = cases.ParseModel(r.model)
	}
	data, err := job.ReadFile(path, table.SizeLimit(path))
	if err != nil {
		r.fail(fault.FileUnreadable, "%v", err)
	}
	if r.found.Failed() {
		return r.plan
	}
	expected := append([]string{"valor", "prazo", "juros", "assinatura", "contrato.valor", clientHeading}, nameHeadings...)
	r.table, r.found = table.ReadContracts(table.Source{File: path, Data: data, Pages: o.pages}, expected...)
	if r.table == nil {
		return r.plan
	}
	r.readHeadings(named)
	own := r.takeRowFaults()
	if r.found.Failed() {
		return r.plan
	}
	for _, group := range r.groups() {
		r.items = append(r.items, r.item(group, own))
	}
	r.checkSharedPayments()
	r.checkSharedSchedule()
	return r.plan
}

func (r *rows) fail(code, format string, args ...any) {
	r.found = append(r.found, fault.Fault{Place: fault.Place{File: r.path}, Code: code, Message: fmt.Sprintf(format, args...)})
}

// line is where a row stands. The page is that of a PDF.
type line struct{ page, number int }

func lineOf(p fault.Place) line { return line{p.Page, p.Line} }

// label names the documents of a row that has no name.
func (l line) label() string {
	if l.page > 0 {
		return fmt.Sprintf("pagina-%d-linha-%d", l.page, l.number)
	}
	return "linha-" + strconv.Itoa(l.number)
}

// mostListed is how many faults of one code a table lists before it sums up the rest.
const mostListed = 100

// takeRowFaults moves to each row, by line, what is wrong with it alone. What
// casts doubt on a whole column, or on rows that it does not name, stays with the batch.
func (r *rows) takeRowFaults() map[line]fault.List {
	own, total := map[line]fault.List{}, map[string]int{}
	for _, row := range r.table.Rows {
		own[lineOf(row.Place())] = nil
	}
	for _, f := range r.found {
		total[f.Code]++
	}
	r.found = slices.DeleteFunc(r.found, func(f fault.Fault) bool {
		_, isRow := own[lineOf(f.Place)]
		mine := isRow && total[f.Code] <= mostListed && slices.Contains([]string{fault.TooManyFields, fault.NumberSplitByComma, fault.MixedSeparators, fault.HiddenRow}, f.Code)
		if mine {
			own[lineOf(f.Place)] = append(own[lineOf(f.Place)], f)
		}
		return mine
	})
	return own
}

// item makes one case of a row, or of all those of a client. own has the faults of each row, by line.
func (r *rows) item(group []table.Row, own map[line]fault.List) *item {
	it := &item{place: group[0].Place()}
	for _, row := range group {
		it.found = append(it.found, own[lineOf(row.Place())]...)
	}
	c := r.readCase(it, group)
	it.label = cmp.Or(c.name, c.client, lineOf(it.place).label())
	it.wanted = []string{it.label}
	// The whole table's digest would change every laudo when one row does.
	it.row = &record.Input{Name: filepath.Base(r.path) + ", valores da linha deste caso", SHA256: output.Digest([]byte(strings.Join(c.values, "\n")))}
	if len(group) > 1 {
		it.row.Name = filepath.Base(r.path) + ", valores das linhas deste caso"
	}
	src := r.source(c)
	it.source = func() (cases.Source, fault.List) { return src, nil }
	return it
}

// caseCells is what a case's rows say.
type caseCells struct {
	name, client string
	overrides    []cases.Override    // of the case as a whole
	contracts    []cases.ContractRow // empty if the case has only the model's contract, or contracts
	values       []string            // each row as the text whose digest the laudo records
}

func (r *rows) readCase(it *item, group []table.Row) (c caseCells) {
	several := len(group) > 1 || r.cell(group[0], refinances) != nil
	for i, row := range group {
		contract := cases.ContractRow{Place: row.Place()}
		var blank []string
		var values strings.Builder
		for _, col := range r.columns {
			cell, ofCase := row.At(col.index), !several || !col.OfContract
			if ofCase && i > 0 {
				continue
			}
			if ofCase {
				cell = it.agreed(group, col)
			}
			if cell.Empty() && col.role == replaces {
				blank = append(blank, col.Path)
			}
			if cell.Empty() || col.role == tellsApart || col.role == identifies && !several {
				continue
			}
			value := cases.RowCell{Key: col.Path, Text: col.withPeriod(it.read(cell, col.Kind)), Place: cell.Place()}
			c.take(col.role, value, &contract, ofCase)
			if col.Path != "" {
				fmt.Fprintf(&values, "%s: %s\n", value.Key, value.Text)
			}
		}
		if blank != nil {
			it.found = append(it.found, warning(row.Place(), fault.EmptyCell, "a linha não traz "+strings.Join(blank, ", ")+"; vale o que está no modelo"))
		}
		c.values = append(c.values, values.String())
		if several {
			c.contracts = append(c.contracts, contract)
		}
	}
	r.checkClient(it, group)
	return c
}

// take puts a cell where its column's role says.
func (c *caseCells) take(role role, value cases.RowCell, contract *cases.ContractRow, ofCase bool) {
	switch {
	case role == namesFiles:
		c.name = value.Text
	case role == groups:
		c.client = value.Text
	case role == identifies:
		contract.ID = value
	case role == refinances:
		contract.Refinances = value
	case ofCase:
		c.overrides = append(c.overrides, cases.Override(value))
	default:
		contract.Cells = append(contract.Cells, value)
	}
}

// read returns a cell as it would be typed in the case file.
func (it *item) read(cell table.Cell, kind table.Kind) string {
	text, err := cell.Text()
	if err != nil {
		it.found = append(it.found, cell.Fault(err))
	}
	// A date that lost its format is a number. Any other mistake is for the case's reader to word.
	if _, notNumber := strconv.Atoi(text); notNumber == nil && kind == table.Date {
		if day, err := cell.Date(); err == nil {
			return day.String()
		}
	}
	return text
}

func (r *rows) source(c caseCells) cases.Source {
	src, files := r.model, rowFiles{Files: r.model.Files, folder: cases.Dir(filepath.Dir(r.path))}
	src.Overrides, src.Rows = slices.Clone(c.overrides), c.contracts
	for i, o := range src.Overrides {
		if namesFiledCase(o.Key) && o.Text != "" {
			src.Overrides[i].Text = r.fromModel(o.Text)
		}
	}
	for _, cell := range cellsOf(src) {
		if strings.HasSuffix(cell.Key, ".arquivo") && !namesFiledCase(cell.Key) {
			files.own = append(files.own, strings.ReplaceAll(cell.Text, `\`, "/"))
		}
	}
	src.Files = files
	return src
}

func namesFiledCase(key string) bool {
	return key == "esclarecimentos.laudo" || key == "esclarecimentos.laudo.arquivo"
}

// fromModel names, from the model's folder, a file that a row names from the table's. A
// filed case is found so, since the tables that it names in turn are beside it.
func (r *rows) fromModel(name string) string {
	name = filepath.FromSlash(strings.ReplaceAll(name, `\`, "/"))
	model, _ := filepath.Abs(filepath.Dir(r.model.Name)) // which fails only without a working folder
	if !filepath.IsAbs(name) {
		name, _ = filepath.Abs(filepath.Join(filepath.Dir(r.path), name))
		if relative, err := filepath.Rel(model, name); err == nil {
			return relative
		}
	}
	return name
}

// cellsOf lists every value that a table gives to a case.
func cellsOf(src cases.Source) (cells []cases.RowCell) {
	for _, o := range src.Overrides {
		cells = append(cells, cases.RowCell(o))
	}
	for _, row := range src.Rows {
		cells = append(cells, row.Cells...)
	}
	return cells
}

// rowFiles finds the files that a row names beside the table, and the others beside the model.
type rowFiles struct {
	cases.Files
	folder cases.Files
	own    []string
}

func (f rowFiles) ReadFile(name string, limit int64) ([]byte, error) {
	if slices.Contains(f.own, name) {
		return f.folder.ReadFile(name, limit)
	}
	return f.Files.ReadFile(name, limit)
}

// checkSharedPayments warns when one borrower's payments, left in the model, would count for everyone.
func (r *rows) checkSharedPayments() {
	defer func() { _ = recover() }() // the row's own run reports it
	isPayments := func(key string) bool {
		return strings.HasSuffix(key, "pagamentos.arquivo") || strings.HasSuffix(key, "pagamentos.tabela")
	}
	if !slices.ContainsFunc(r.columns, func(c column) bool { return isPayments(c.Path) || ownsLoan.MatchString(c.Path) }) {
		return
	}
	for _, it := range r.items[:min(len(r.items), 10)] {
		src, _ := it.source()
		cells := cellsOf(cases.Source{Overrides: src.Overrides, Rows: src.Rows[:min(len(src.Rows), 1)]})
		src.Overrides, src.Rows = nil, nil
		for _, cell := range cells {
			if !isPayments(cell.Key) {
				src.Overrides = append(src.Overrides, cases.Override(cell))
			}
		}
		c, _ := cases.Read(src)
		if c == nil {
			continue
		}
		n := len(c.Engine.Payments)
		for _, k := range c.Engine.Contracts {
			n += len(k.Case.Payments)
		}
		if n > 0 {
			r.found = append(r.found, warning(fault.Place{File: r.model.Name, Key: "pagamentos"}, fault.ModelPaymentsKept,
				"o modelo traz "+usage.Count(n, "pagamento", "pagamentos")+"; o que as linhas não trocarem vale para todas. Se são de um contrato só, retire-os e use a coluna pagamentos.arquivo"))
		}
		return
	}
}

// ownsLoan matches the keys by which each row has a loan of its own.
var ownsLoan = regexp.MustCompile(`^(contrato|contratos\.[^.]+)\.(valor|assinatura|liberacoes\..*)$`)
