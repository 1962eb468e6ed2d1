// Package record is what a case says about the lawsuit and the document. It
// takes no part in the calculation, and every field is optional.
package record

import (
	"laudo/engine/calendar"
	"laudo/engine/fault"
)

// Kind is the document to write.
type Kind string

// The documents. Their values are the words of the case file.
const (
	Laudo   Kind = "laudo"   // by the court's expert
	Parecer Kind = "parecer" // by a party's assistant
	Memoria Kind = "memoria" // the lawyer's statement for the petition

	Clarifications Kind = "esclarecimentos" // the expert's answer to the objections (CPC art. 477)
	Liquidation    Kind = "liquidacao"      // each order of the judgment, and what it is worth
	Enforcement    Kind = "cumprimento"     // the statement of the amount enforced (CPC art. 524)
)

// Record is the lawsuit, the signer and the words that the user supplies.
type Record struct {
	Kind    Kind
	Date    calendar.Date // of the document
	Lawsuit Lawsuit
	Signer  Signer

	// Thesis is the id of the scenario that the document upholds, which gives the
	// undisputed instalment and the amount claimed. Empty: the case names none.
	Thesis string
	// Audited is the id of a scenario whose audit of the lender's statement stands
	// beside the contract's throughout the document. It may be empty.
	Audited string

	Contract Contract
	// Contracts stands in place of Contract and Audited in a lawsuit of several, in their order.
	Contracts []Contract
	Orders    []Order // of the judgment
	Quesitos  []Quesito
	Texts     []Text
	Inputs    []Input
	// Readings are those of the Inputs that were not plain tables, read whole and as they stand.
	Readings []Reading
	// Braces gives, by the Place of a Quesito or a Text of several lines, where each of its opening braces stands.
	Braces map[fault.Place][]fault.Place

	// In clarifications, Filed is the record of the case that the laudo was written from, or nil,
	// and FiledPages is where that laudo is in the lawsuit.
	Filed      *Record
	FiledPages string
}

// Lawsuit identifies the proceedings.
type Lawsuit struct {
	Court, District, Number, Class string // juízo, comarca, número, classe
	Plaintiff, Defendant           string
	Documents                      []string // examined
	Diligences                     []string

	Enforcing, Enforced []Party  // exequentes and executados
	Goods               []string // to attach
}

// Signer is who signs. No council is assumed.
type Signer struct {
	Name, Profession, Register string
	Place, Contact             string
	For                        string // the party that an assistant or a lawyer acts for
}

// Contract is the facts of the contract that move no figure.
type Contract struct {
	// ID and Audited, which is as the Record's, are set only in a lawsuit of several contracts.
	ID, Audited string

	Number, Lender, Borrower string
	// Pages gives the page of the record (fls.) behind a key of the contract, or
	// behind "pagamentos", "lancamentos" or "planilha_do_credor".
	Pages map[string]string

	// Capitalisation is what the contract says of it; empty when the case does not tell.
	Capitalisation Agreed
	// InterestDue is when the contract makes interest fall due; empty likewise.
	InterestDue InterestDue
	// StatedYearlyRate is the effective yearly rate printed beside the monthly
	// one, as the user typed it, such as "48,84%".
	StatedYearlyRate string
	Clauses          []Clause
}

// Agreed is the capitalisation that a contract provides for.
type Agreed string

// What a contract may say of capitalisation.
const (
	NotAgreed  Agreed = "nao_pactuada"
	Daily      Agreed = "diaria"
	Monthly    Agreed = "mensal"
	HalfYearly Agreed = "semestral"
	Yearly     Agreed = "anual"
)

// InterestDue is when interest falls due.
type InterestDue string

// When a contract may make interest fall due.
const (
	OnBalance InterestDue = "sobre_o_saldo" // each period, on the whole balance
	WithSlice InterestDue = "com_a_parcela" // with each slice of principal
	Silent    InterestDue = "omisso"        // the contract does not say
)

// Clause is a clause transcribed by the user.
type Clause struct {
	Subject, Text string
}

// Section is a part of the document whose prose the user can add to or replace.
type Section string

// Sections lists them all, by the words of the case file.
func Sections() []Section {
	return []Section{
		"apresentacao", "objeto", "documentos", "diligencias", "contrato", "metodologia",
		"analise", "conclusao", "encerramento",
	}
}

// Text is the user's prose for a section. It may quote figures as {name}.
type Text struct {
	Section Section
	Body    string
	Replace bool // otherwise it is added after the section's own
	Place   fault.Place
}

// Input is a file that the case was read from.
type Input struct {
	Name   string // as the case names it, with no folder of the user's machine
	SHA256 string
}
