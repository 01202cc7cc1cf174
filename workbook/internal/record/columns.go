package record

import (
	"reflect"
	"slices"
	"strings"
)

// column is one of the figures, and the fields that lead to it.
type column struct {
	// key is the JSON keys joined by dots.
	key  string
	path []int
	// since is the release that added it, or empty for the first.
	since string
}

var columns = columnsOf(reflect.TypeFor[figures](), column{})

// The columns by the release that added them.
var firstColumns, secondColumns, thirdColumns = columnsSince(""), columnsSince("1.1"), columnsSince("1.2")

func columnsSince(release string) []column {
	return slices.DeleteFunc(slices.Clone(columns), func(c column) bool { return c.since != release })
}

// scenarioColumns are the few that the CSV has for each scenario, before its mitigation. laterScenarioColumns
// were added after that.
var (
	scenarioColumns = columnsNamed("position.shortfall", "simplified.strength", "capital.scr",
		"balance_sheet.sponsor_support", "balance_sheet.net_assets",
		"members.insolvency_today", "members.security", "members.security_after_stress")
	laterScenarioColumns = columnsNamed("members.expected_loss", "members.insolvency_after_stress",
		"members.ten_year_failure_probability", "covenant.headroom")
)

func columnsNamed(keys ...string) []column {
	return slices.DeleteFunc(slices.Clone(columns), func(c column) bool { return !slices.Contains(keys, c.key) })
}

func columnsOf(t reflect.Type, at column) (all []column) {
	if t.Kind() == reflect.Pointer {
		t = t.Elem()
	}
	if t.Kind() != reflect.Struct {
		return []column{at}
	}
	for field := range t.Fields() {
		name, _, _ := strings.Cut(field.Tag.Get("json"), ",")
		all = append(all, columnsOf(field.Type, column{
			key: strings.TrimPrefix(at.key+"."+name, "."), path: slices.Concat(at.path, field.Index),
			since: max(at.since, field.Tag.Get("since")),
		})...)
	}
	return all
}

// of is the column's figure or text, which is not valid if it does not apply.
func (c *column) of(f *figures) reflect.Value {
	v := reflect.ValueOf(f).Elem()
	for _, k := range c.path {
		v = reflect.Indirect(v.Field(k))
		if !v.IsValid() {
			break
		}
	}
	return v
}
