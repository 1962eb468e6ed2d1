package inss

import (
	"laudo/cases/internal/typed"
)

// Class is what a statement's line does to the net amount.
type Class uint8

// The first of a code's three digits tells its Class. Another payer's codes tell nothing.
const (
	Unknown Class = iota
	Earning
	Deduction
	Notice // it only informs, as the margin reserved for a card does
)

// ClassOf returns the Class of a code.
func ClassOf(rubric string) Class {
	if len(rubric) != 3 || rubric[0] < '1' || rubric[0] > '3' {
		return Unknown
	}
	return Class(rubric[0] - '0')
}

// These match the words of a description.
var (
	printedLoan = typed.Pattern(` (?:consig\w* (?:de )?(?:emprest\w*|cartao)|emprest\w* sobre a rmc) `)
	anyLoan     = typed.Pattern(` (?:emprest\w*|rmc|rcc|cartao|financiamento) `)
	reserve     = typed.Pattern(` reserva `)
)

// IsPayrollLoan reports whether a line is surely a loan's (216) or a payroll card's (217 and 268).
func IsPayrollLoan(rubric, description string) bool {
	return rubric == "216" || rubric == "217" || rubric == "268" || printedLoan().MatchString(typed.WholeWords(description))
}

// MayBeLoan reports whether a line deducts what may be a loan's instalment.
func MayBeLoan(rubric, description string) bool {
	return Deducts(rubric, description) && (IsPayrollLoan(rubric, description) || anyLoan().MatchString(typed.WholeWords(description)))
}

// Deducts reports whether a line may take money from the benefit.
func Deducts(rubric, description string) bool {
	class := ClassOf(rubric)
	return class == Deduction || class == Unknown && !reserve().MatchString(typed.WholeWords(description))
}

// IsCard reports whether a line is a card's, whose amount changes from month to month.
func IsCard(rubric, description string) bool {
	return rubric == "217" || rubric == "268" || typed.HasWord(description, "rmc", "rcc", "cartao")
}
