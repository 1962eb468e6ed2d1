package typed

import (
	"regexp"
	"strings"

	"laudo/engine/fault"
)

var cnjNumber = regexp.MustCompile(`(?:^|\D)(?:(\d{1,7}) ?[-.] ?|(\d{7}))(\d\d)[. ]?((?:19|20)\d\d)[. ]?(\d)[. ]?(\d\d)[. ]?(\d{4})(?:\D|$)`)

// CheckCaseNumber tests the check digits of a case number in the CNJ's form,
// NNNNNNN-DD.AAAA.J.TR.OOOO (Resolução CNJ 65/2008; ISO 7064, mod 97-10).
// Text that holds no such number, as an older court's own numbering, passes.
func CheckCaseNumber(s string) error {
	m := cnjNumber.FindStringSubmatch(Tidy(s))
	if m == nil {
		return nil
	}
	remainder := 0
	for _, digit := range m[1] + m[2] + strings.Join(m[4:], "") + "00" {
		remainder = (remainder*10 + int(digit-'0')) % 97
	}
	if want := 98 - remainder; want != atoi(m[3]) {
		return fail(fault.WrongCheckDigits, "o dígito verificador de %s é %s, mas os demais algarismos pedem %02d; confira o número nos autos",
			Quote(s), m[3], want)
	}
	return nil
}
