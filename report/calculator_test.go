package report

import (
	"go/ast"
	"go/parser"
	"go/token"
	"math"
	"regexp"
	"strconv"
	"strings"
	"testing"
)

var (
	keys = strings.NewReplacer(".", "", ",", ".", "×", "*", "÷", "/", "−", "-", "[", "(", "]", ")", "%", "/100",
		" ao mês", "", ", menos 1", " - 1")
	remark   = regexp.MustCompile(`\([a-zA-Zçã ]+\)|[A-Za-z]+\$ `)
	exponent = regexp.MustCompile(`(\([^()]*\))(?:\^| elevado a )(-?[0-9/]+)`)
)

// calculate works out a printed operation as a reader would; ok is false for words.
func calculate(s string) (value float64, ok bool) {
	s = keys.Replace(remark.ReplaceAllString(strings.ReplaceAll(s, "^−^", "^−"), ""))
	x, err := parser.ParseExpr(exponent.ReplaceAllString(s, "pow($1, $2)"))
	if err != nil {
		return 0, false
	}
	value = evaluate(x)
	return value, !math.IsNaN(value)
}

func evaluate(x ast.Expr) float64 {
	switch x := x.(type) {
	case *ast.BasicLit:
		value, _ := strconv.ParseFloat(x.Value, 64)
		return value
	case *ast.ParenExpr:
		return evaluate(x.X)
	case *ast.UnaryExpr:
		return -evaluate(x.X)
	case *ast.CallExpr:
		if len(x.Args) == 2 {
			return math.Pow(evaluate(x.Args[0]), evaluate(x.Args[1]))
		}
	case *ast.BinaryExpr:
		a, b := evaluate(x.X), evaluate(x.Y)
		return map[token.Token]float64{token.ADD: a + b, token.SUB: a - b, token.MUL: a * b, token.QUO: a / b}[x.Op]
	}
	return math.NaN()
}

// operation returns the two sides of a formula with numbers, or of a step of a worked example.
func operation(line string) (left, right string) {
	separator := " | "
	if strings.HasPrefix(line, "= ") {
		separator = " = "
	}
	parts := strings.Split(line[min(2, len(line)):], separator)
	if n := len(parts); n >= 2 && strings.ContainsAny(parts[n-2], "×÷+−") {
		return parts[n-2], parts[n-1]
	}
	return "", ""
}

// The other side's assistant redoes each printed operation with a calculator.
// Where the case rounds only the display, the printed operands can be a cent off each.
func TestEveryPrintedOperationCanBeRedone(t *testing.T) {
	t.Parallel()
	redone := 0
	for name, in := range corpus(t) {
		body, _, _ := strings.Cut(transcript(compose(t, in)), "\n# Anexo")
		tolerance := 0.0051
		if strings.Contains(body, "só na exibição") || strings.Contains(body, "desprezadas") {
			tolerance = 0.0201
		}
		for _, line := range strings.Split(body, "\n") {
			left, right := operation(line)
			got, numeric := calculate(left)
			want, printed := calculate(right)
			if !numeric || !printed {
				continue
			}
			redone++
			if math.Abs(got-want) > tolerance {
				t.Errorf("%s: %s gives %f", name, line, got)
			}
		}
	}
	if redone < 250 {
		t.Errorf("only %d operations were read", redone)
	}
	t.Log(redone, "operations redone")
}
