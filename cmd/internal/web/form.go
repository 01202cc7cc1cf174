package web

import (
	"strconv"
	"time"

	"sponsorbook/cmd/internal/session"
	"sponsorbook/templates"
	"sponsorbook/valuation"
)

type group struct {
	Name   string
	Fields []field
}

type field struct {
	ID, Label, Type, Help, Example string
	Choices                        []string
	Required                       bool
}

// formGroups lays the short form out from the table of inputs.
func formGroups() (groups []group) {
	example := templates.SmallExample()
	for k, in := range session.Fields() {
		if len(groups) == 0 || groups[len(groups)-1].Name != in.Group {
			groups = append(groups, group{Name: in.Group})
		}
		v, _ := in.Get(example.Holder())
		f := field{ID: "field" + strconv.Itoa(k), Label: in.Label, Type: "text", Help: in.Help, Example: v.Text,
			Choices: in.Choices, Required: in.Required}
		switch in.Kind {
		case valuation.DateKind:
			f.Type, f.Example = "date", v.Date.Format(time.DateOnly)
		case valuation.PercentageKind:
			f.Label, f.Example = f.Label+" (%)", strconv.FormatFloat(100*v.Number, 'g', 12, 64)
		case valuation.AmountKind, valuation.NumberKind:
			f.Example = strconv.FormatFloat(v.Number, 'f', -1, 64)
		default:
		}
		if in.Required {
			f.Label += " *"
		}
		groups[len(groups)-1].Fields = append(groups[len(groups)-1].Fields, f)
	}
	return groups
}
