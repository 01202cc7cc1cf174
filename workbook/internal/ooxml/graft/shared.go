package graft

import (
	"regexp"
	"slices"
	"strconv"
	"strings"

	"sponsorbook/workbook/internal/ooxml/sheet"
	"sponsorbook/workbook/internal/ooxml/xlsx"
	"sponsorbook/workbook/internal/ooxml/xmlscan"
)

// A formula that is filled down or across is stored once, in its first cell. The others only name it.

// spansCells holds for an array formula or a data table over several cells, which can be changed only whole.
func spansCells(formula *xmlscan.Element) bool {
	return formula != nil && formula.Get("t") != "shared" && strings.Contains(formula.Get("ref"), ":")
}

// unshare spells a formula out in each cell that shares it, if the cell that stores it is to be typed over.
func (s *splice) unshare(table *xmlscan.Element, typed []Typed) {
	type stored struct {
		at   xlsx.Address
		text string
	}
	lost := map[string]stored{}
	for _, row := range table.Children {
		for _, cell := range row.Children {
			formula := cell.Child("f")
			if formula == nil || formula.Get("t") != "shared" {
				continue
			}
			at, _ := xlsx.ParseAddress(cell.Get("r"))
			isTyped := slices.ContainsFunc(typed, func(c Typed) bool { return c.At == at })
			if first, shares := lost[formula.Get("si")]; shares && !isTyped {
				text := shifted(first.text, at.Row-first.at.Row, at.Column-first.at.Column)
				s.edits = append(s.edits, edit{formula.Start, formula.End,
					withPrefix(row.Prefix, "<f>"+sheet.Escape(text)+"</f>")})
			} else if isTyped && formula.Get("ref") != "" {
				lost[formula.Get("si")] = stored{at, formula.Text(s.Data)}
			}
		}
	}
}

var (
	// formulaPart is a text, a quoted sheet, a table's column, or a run that may be a reference. One that ends in a
	// bracket or an exclamation mark is a function or a sheet.
	formulaPart = regexp.MustCompile(`"[^"]*"|'[^']*'|\[[^\]]*\]|[\pL\pN_.$\\:]+[(!]?`)
	reference   = regexp.MustCompile(`^(?:(\$?)([A-Z]{1,3}))?(?:(\$?)([0-9]{1,7}))?$`)
)

// shifted is a formula as it reads when it is copied down and across.
func shifted(formula string, rows, columns int) string {
	return formulaPart.ReplaceAllStringFunc(formula, func(part string) string {
		ends := strings.Split(part, ":")
		for k, end := range ends {
			m := reference.FindStringSubmatch(end)
			// Letters or digits alone are a name or a number, unless they are an end of whole columns or rows.
			if m == nil || strings.ContainsAny(part[:1], `"'[`) || ((m[2] == "" || m[4] == "") && len(ends) == 1) {
				continue
			}
			if at, isColumn := xlsx.ParseAddress(m[2] + "1"); isColumn && m[1] == "" {
				m[2] = string(xlsx.AppendColumn(nil, max(1, at.Column+columns)))
			}
			if row, err := strconv.Atoi(m[4]); err == nil && m[3] == "" {
				m[4] = strconv.Itoa(row + rows)
			}
			ends[k] = strings.Join(m[1:], "")
		}
		return strings.Join(ends, ":")
	})
}
