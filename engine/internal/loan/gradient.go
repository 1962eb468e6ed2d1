package loan

import (
	"laudo/engine/calc"
	"laudo/engine/internal/model"
)

// gradient is the state of a série em gradiente.
type gradient struct {
	level *calc.Num // share of the full instalment that is due; nil without a gradient
	held  *calc.Num // the share that a stated instalment already holds
}

func (l *ledger) startGradient() {
	g := l.t.Gradient
	if g == nil {
		return
	}
	l.gradient = gradient{level: calc.One.Sub(g.Discount), held: calc.One}
	for k := 1; k <= l.schedule.Opening; k++ {
		l.growGradient(k)
	}
	if model.StatedInstalment(l.t) != nil {
		l.gradient.held = l.gradient.level
	}
}

func (l *ledger) growGradient(k int) {
	g := l.t.Gradient
	if l.gradient.level == nil || k < g.From || g.Through != 0 && k > g.Through {
		return
	}
	l.gradient.level = l.gradient.level.Mul(calc.One.Add(g.Increase))
	if g.Through == 0 {
		l.gradient.level = calc.Min(l.gradient.level, calc.One)
	}
}

func (l *ledger) graded(instalment *calc.Num, k int) *calc.Num {
	if l.gradient.level == nil {
		return instalment
	}
	return l.round(instalment.Mul(l.step(model.StepGradient, k, l.gradient.level)).Div(l.gradient.held))
}
