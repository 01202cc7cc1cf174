package sheet

import (
	"fmt"
	"slices"
)

// axis is what the two axes of a chart differ in.
type axis struct {
	id                         int
	position, title, textStyle string
	format                     Format
	reversed                   bool
	hidden, ruled              bool
	fromZero                   bool
	// labelsHigh moves the labels to the far side, which a reversed axis needs.
	labelsHigh bool
	most       float64
}

func (c *Chart) appendAxes(to []byte) []byte {
	categories := axis{id: 1, position: "b", title: c.CategoryTitle, format: c.CategoryFormat, hidden: c.Bare,
		textStyle: c.textStyle()}
	values := axis{id: 2, position: "l", title: c.ValueTitle, format: c.ValueFormat, hidden: c.Labelled || c.Bare,
		ruled: !c.Labelled && !c.Bare, textStyle: c.textStyle()}
	// A bar that does not start at zero exaggerates every difference.
	values.fromZero = !slices.ContainsFunc(c.Series, func(s Series) bool {
		return slices.ContainsFunc(s.Values.cells(), func(point Cell) bool { return point.Number < 0 })
	})
	between := "between"
	if c.horizontal() {
		categories.position, values.position, categories.reversed, values.labelsHigh = "l", "t", true, true
	}
	if c.scattered() || c.Kind == Fan || c.Kind == Lines {
		between = "midCat"
	}
	if c.scattered() {
		categories.most, categories.fromZero = c.CategoryMost, c.Kind == ScatterLines
		to = append(categories.append(append(to, "<c:valAx>"...)),
			`<c:crosses val="autoZero"/><c:crossBetween val="midCat"/>`...)
		to = append(appendStep(to, c.CategoryStep), "</c:valAx>"...)
	} else {
		to = append(categories.append(append(to, "<c:catAx>"...)), `<c:crosses val="autoZero"/><c:auto val="0"/>`...)
		if points := len(c.Categories.cells()); !c.horizontal() && points > 15 {
			to = fmt.Appendf(to, `<c:tickLblSkip val="%d"/>`, 5*(1+points/80))
		}
		to = append(to, `<c:noMultiLvlLbl val="1"/></c:catAx>`...)
	}
	values.most = c.ValueMost
	to = fmt.Appendf(values.append(append(to, "<c:valAx>"...)),
		`<c:crosses val="autoZero"/><c:crossBetween val="%s"/>`, between)
	return append(appendStep(to, c.ValueStep), "</c:valAx>"...)
}

func appendStep(to []byte, step float64) []byte {
	if step <= 0 {
		return to
	}
	return append(appendNumber(append(to, `<c:majorUnit val="`...), step), `"/>`...)
}

func (a axis) append(to []byte) []byte {
	orientation, bounds, hidden, turn, labels := "minMax", "", 0, "", "low"
	if a.labelsHigh {
		labels = "high"
	}
	if a.reversed {
		orientation = "maxMin"
	}
	if a.fromZero {
		bounds = `<c:min val="0"/>`
	}
	if a.most > 0 {
		bounds = string(appendNumber([]byte(`<c:max val="`), a.most)) + `"/>` + bounds
	}
	if a.hidden {
		hidden = 1
	}
	if a.position == "l" {
		turn = ` rot="-5400000" vert="horz"`
	}
	to = fmt.Appendf(to, `<c:axId val="%d"/><c:scaling><c:orientation val="%s"/>%s</c:scaling><c:delete val="%d"/>`+
		`<c:axPos val="%s"/>`,
		a.id, orientation, bounds, hidden, a.position)
	if a.ruled {
		to = append(to, "<c:majorGridlines>"+greyLine+"</c:majorGridlines>"...)
	}
	if a.title != "" {
		to = appendTitle(to, a.title, `sz="900" b="0"`, turn)
	}
	return fmt.Appendf(to, `%s<c:majorTickMark val="none"/><c:minorTickMark val="none"/><c:tickLblPos val="%s"/>`+
		greyLine+a.textStyle+`<c:crossAx val="%d"/>`,
		numberFormat(a.format), labels, 3-a.id)
}

func appendTitle(to []byte, title, font, turn string) []byte {
	return fmt.Appendf(to, `<c:title><c:tx><c:rich><a:bodyPr%s/><a:lstStyle/><a:p><a:pPr><a:defRPr %s/></a:pPr><a:r>`+
		`<a:rPr lang="en-GB" %[2]s/>`+
		`<a:t>%s</a:t></a:r></a:p></c:rich></c:tx><c:overlay val="0"/></c:title>`, turn, font, Escape(title))
}

func numberFormat(f Format) string {
	return `<c:numFmt formatCode="` + Escape(f.Code()) + `" sourceLinked="0"/>`
}
