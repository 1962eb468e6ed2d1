package audit

import (
	"laudo/engine"
	"laudo/engine/calc"
	"laudo/engine/calendar"
	"laudo/engine/money"
	"laudo/engine/series"
)

// Result is a statement audited. Lists are by instalment, and amounts are in
// the currency of their row. A Num is never nil unless its comment says so.
type Result struct {
	// Scenario gives the terms audited against, which this package calls the contract.
	Scenario *engine.Scenario
	// Others are the same statement against each of Statement.Scenarios.
	Others    []*Result
	Tolerance *calc.Num

	Opening     *Line        // the opening balance, with Printed alone; nil if there is none
	Lines       []Line       // one per printed row, the opening balance apart
	Divergences []Divergence // what the lender did that the contract does not give
	Misreadings []Misreading // what was probably copied wrong; never also a Divergence
	Unchecked   []Unchecked  // what could not be checked
	Coverage    []Coverage   // in the order of Columns
	Unread      []Heading    // the Statement's
	Renumbered  bool         // likewise
	Mended      bool         // likewise
	Interpreted bool         // likewise

	// What the lender did, inferred from the figures as read.
	System SystemFinding
	Rate   RateFinding
	// OtherRates are the stretches, besides that of Rate, in which the lender applied a rate that was not agreed.
	OtherRates []OtherRate
	Order      OrderFinding
	CES        CESFinding
	Index      IndexFinding
	Raises     RaiseFinding
	Negative   NegativeFinding

	ByRate *RateEffect // nil unless another rate explains several rows

	// Final is nil when the statement has no balance on a date that the
	// recalculation reaches.
	Final *Final
}

// Place is a row of the statement.
type Place struct {
	N        int // 0 for the opening balance
	Due      calendar.Date
	Currency money.Currency
	Page     int // of the PDF that prints it, or 0
}

// Line is one row of the statement, redone from the lender's row before it.
type Line struct {
	Place
	Bridged int       // absent rows before this one, redone by the contract's terms
	Opening *calc.Num // the balance that the row starts from; nil if unknown

	Printed Row
	// Read is Printed with each Misreading replaced by its implied value. Each of
	// its figures, and of Expected's, is a cell of its own.
	Read Row
	// Expected is what the contract gives. A figure that cannot be redone is
	// nil, as Accessories and Charge always are.
	Expected Row
	// Margin is how far the balance may be from Expected's, when the rounding of
	// the index or of absent rows makes that more than the tolerance; else nil.
	Margin  *calc.Num
	Verdict Verdict
}

// Verdict sums up a Line. It speaks only of the columns that the line has.
type Verdict string

// The verdicts; the first that applies is given.
const (
	Diverges      Verdict = "diverge"
	NotChecked    Verdict = "nao_conferida"    // no figure could be checked
	Misread       Verdict = "erro_de_leitura"  // agrees once the misreadings are mended
	PartlyChecked Verdict = "confere_em_parte" // a printed figure could not be checked; the others agree
	Agrees        Verdict = "confere"
)

// Divergence is a figure beyond the tolerance from what the contract gives. Its
// Column is Correction, Interest, Amortisation, Instalment or Balance; or Charge,
// when that is not the instalment plus the printed accessories.
type Divergence struct {
	Place
	Column   Column
	Printed  *calc.Num // as read; for a column that is not printed, what the row's other figures give
	Expected *calc.Num
	Gap      *calc.Num // Printed − Expected
	// Follows: the figure is right given the lender's other figures in the row,
	// so it only carries another divergence forward.
	Follows bool
	// ByRate: the figure agrees once the row is redone at the rate of Result.ByRate.
	ByRate bool
}

// Misreading is a figure that its neighbours contradict while the rest foots.
// It is to be checked against the original, not charged to the lender.
type Misreading struct {
	Place
	Column  Column // for OtherCurrency, the first one printed
	Printed *calc.Num
	Implied *calc.Num // what the neighbouring figures give
	Slip    Slip
}

// Slip is how a misread figure differs from the implied one.
type Slip string

// The kinds of misreading.
const (
	OneDigit      Slip = "um_algarismo" // changed, added, dropped, or swapped with the next
	ManyDigits    Slip = "varios_algarismos"
	WrongSign     Slip = "sinal"
	WrongScale    Slip = "virgula"     // the comma is out of place
	OtherCurrency Slip = "outra_moeda" // the whole row is printed in a neighbouring currency
)

// Unchecked is the printed rows First to Last, in which Columns could not be checked.
type Unchecked struct {
	First, Last int
	Columns     []Column
	Reason      Reason
}

// Reason is why a figure could not be checked.
type Reason string

// The reasons.
const (
	NotPrinted   Reason = "coluna_ausente"     // the statement neither prints nor implies it
	NoOpening    Reason = "sem_linha_anterior" // no earlier figure to start from
	BeyondSeries Reason = "alem_das_series"    // the contract's series do not reach the row
	OutOfTerm    Reason = "fora_do_contrato"   // the recalculation has no such instalment
)

// AfterDefault is the Reason of a row that follows the day on which the whole debt fell due.
const AfterDefault Reason = "vencimento_antecipado"

// Evidence is how many of the rows that could test a finding fit it.
type Evidence struct {
	Fit, Tested int
	// Determined is false when the data cannot tell. The finding's other fields
	// are then zero, unless their comments say otherwise.
	Determined bool
}

// RateFinding is the rate of interest that the lender applied to most rows.
// Rates are fractions.
type RateFinding struct {
	Evidence
	Period    *calc.Num // of one instalment's period; monthly with interest by actual days
	Nominal   *calc.Num // yearly, in proportion
	Effective *calc.Num // yearly, compounded
	Contract  *calc.Num // the printed one, comparable with Period; always set
	// Practised is the rate that a fixed instalment implies, likewise. It is set
	// whenever the recalculation ran at it, and AsPractised says that Period is that rate.
	Practised   *calc.Num
	AsPractised bool
	// AsAgreed: the rows fit the contract's rate, or its rates if events change
	// it. Period then equals Contract.
	AsAgreed   bool
	ActualDays bool // the interest follows each period's days

	// Stretch is the instalments that the finding speaks of, where events change the rate. Changes
	// tells instead that the lender followed those events; the rates are then those before them.
	Stretch
	Changes bool
	// Floating is not nil if either rate follows a series, even when undetermined. The rates above are then one period's.
	Floating *FloatingFinding
}

// OrderFinding says whether the lender corrected the balance before or after
// amortising it. Only rows in which the order makes a difference are tested.
type OrderFinding struct {
	Evidence
	AmortiseFirst bool
	Contract      bool // the same of the contract; always set
	AsAgreed      bool
	Stretch       // that the finding speaks of, where an event changes the order
}

// CESFinding is the coefficient between the lender's first instalment and the
// system's formula. Its Evidence counts the rows whose instalment follows from
// that first one by the contract's raises.
type CESFinding struct {
	Evidence
	N        int       // the first regular instalment printed
	Charged  *calc.Num // that instalment, taken back to the signing: net of raises, in that day's currency
	Formula  *calc.Num // the same with no CES, at the rate that the lender applied
	Ratio    *calc.Num // Charged / Formula. These four are set whenever Tested is not 0
	Value    *calc.Num // Ratio to two places; 1 when there is no CES
	Contract *calc.Num // always set
	AsAgreed bool
	Unstated bool // the lender applied a CES and the contract has none
}

// IndexFinding is the index by which the lender corrected the balance.
type IndexFinding struct {
	Evidence              // of Best
	Best     series.Index // the zero Index, when Determined: no correction
	AsAgreed bool         // the contract's own index fits as many rows
	Ranking  []IndexFit   // the closest few, each series at its best lag; set even when undetermined
	Contract IndexFit     // the contract's own index; always set
	// Excess is the lender's correction less the contract's, summed over the Rows in which it diverges, in
	// the currency of the last line. It is nil unless the lender applied another index, in one currency.
	Excess *calc.Num
	Rows   int
}

// IndexFit is how well one index gives the lender's corrections.
type IndexFit struct {
	Index       series.Index
	Fit, Tested int
	MeanGap     *calc.Num // mean distance between the factors; nil when nothing was tested
}

// RaiseFinding sets the lender's raises of the instalment against the
// contract's: under PES/CP, the category's. Evidence counts every pair of
// neighbouring rows, those with no raise included. It is undetermined for a
// system whose instalment is drawn from the balance.
type RaiseFinding struct {
	Evidence
	List         []Raise // where either the lender or the contract has a raise
	Above, Below int     // how many of List are beyond the tolerance
}

// Raise is the change in the instalment since instalment Since, as factors
// clean of currency changes.
type Raise struct {
	Place
	Since         int
	Before, After *calc.Num // the lender's instalments, both in the currency of Place
	Applied       *calc.Num
	Agreed        *calc.Num
	Gap           *calc.Num // Applied − Agreed
	Agrees        bool      // After is within the tolerance of Before · Agreed
}

// NegativeFinding is the negative amortisation in the printed rows. Its
// Evidence is that of Capitalised; Months and Unpaid are always set.
type NegativeFinding struct {
	Evidence
	Capitalised bool // the unpaid interest joined the balance
	AsAgreed    bool
	Contract    engine.Unpaid // always set
	Months      []NegativeMonth
	Unpaid      *calc.Num // nominal total, converted to Currency
	Currency    money.Currency
	Rows        int // rows whose amortisation is known; with 0, no Months proves nothing
}

// NegativeMonth is a row whose instalment did not cover its interest.
type NegativeMonth struct {
	Place
	Interest, Instalment *calc.Num // either may be nil
	Unpaid               *calc.Num // positive
}

// Final is the lender's last balance against the recalculation's.
type Final struct {
	Place
	Lender       *calc.Num // as read
	Misread      bool      // Lender is not the printed figure
	Recalculated *calc.Num // under the contract, with any separate account unless the lender keeps one too
	Gap          *calc.Num // Lender − Recalculated
}
