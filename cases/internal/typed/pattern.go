package typed

import (
	"regexp"
	"sync"
)

// Pattern compiles an expression on its first use, so that a case that has no need of it starts no slower.
func Pattern(expression string) func() *regexp.Regexp {
	return sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(expression) })
}
