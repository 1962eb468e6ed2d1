package grid

import (
	"slices"
	"strconv"
	"strings"
)

// PageList writes some pages as the key paginas takes them: 3-9, 12.
func PageList(pages []int) string {
	pages = slices.Compact(slices.Sorted(slices.Values(pages)))
	var parts []string
	for i := 0; i < len(pages); i++ {
		first := i
		for i+1 < len(pages) && pages[i+1] == pages[i]+1 {
			i++
		}
		part := strconv.Itoa(pages[first])
		if i > first {
			part += "-" + strconv.Itoa(pages[i])
		}
		parts = append(parts, part)
	}
	return strings.Join(parts, ", ")
}

// ThePages names some pages in a message: "página 3" or "páginas 3-9, 12".
func ThePages(pages []int) string {
	list := PageList(pages)
	if strings.ContainsAny(list, "-,") {
		return "páginas " + list
	}
	return "página " + list
}

// OnPages is ThePages after "na" or "nas".
func OnPages(pages []int) string {
	named := ThePages(pages)
	if strings.HasPrefix(named, "páginas") {
		return "nas " + named
	}
	return "na " + named
}
