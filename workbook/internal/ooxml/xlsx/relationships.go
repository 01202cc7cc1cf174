package xlsx

import (
	"net/url"
	"path"
	"strings"

	"sponsorbook/workbook/internal/ooxml/xmlscan"
)

// Relationship is a link from one part to another.
type Relationship struct {
	// Kind is the last word of the type, such as "worksheet".
	ID, Kind string
	// Part is the target's name, or empty for a target outside the package.
	Part    string
	Element *xmlscan.Element
}

// RelationshipsPart names the part that holds another's relationships.
func RelationshipsPart(source string) string {
	folder, file := path.Split(source)
	return folder + "_rels/" + file + ".rels"
}

// Relationships lists the links in a relationships part.
func (d *Document) Relationships() []Relationship {
	folder := path.Dir(path.Dir(strings.ReplaceAll(d.Part, `\`, "/")))
	all := make([]Relationship, len(d.Root.Children))
	for k, e := range d.Root.Children {
		all[k] = Relationship{ID: e.Get("Id"), Kind: path.Base(e.Get("Type")), Element: e}
		if e.Get("TargetMode") == "External" {
			continue
		}
		target := strings.ReplaceAll(e.Get("Target"), `\`, "/")
		if !strings.HasPrefix(target, "/") {
			target = path.Join("/", folder, target)
		}
		all[k].Part = path.Clean(target)[1:]
	}
	return all
}

// Resolve finds the part that a link means, whose name may or may not be URL-encoded.
func (p *Package) Resolve(part string) string {
	if decoded, err := url.PathUnescape(part); err == nil && !p.Has(part) && p.Has(decoded) {
		return decoded
	}
	return part
}

// Links lists a part's relationships. It may have none.
func (p *Package) Links(source string) ([]Relationship, error) {
	if !p.Has(RelationshipsPart(source)) {
		return nil, nil
	}
	d, err := p.Parse(RelationshipsPart(source))
	if err != nil {
		return nil, err
	}
	return d.Relationships(), nil
}
