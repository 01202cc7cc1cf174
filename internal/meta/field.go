package meta

// Field lets a public struct carry a value that only this module can reach. Embed it under an unexported name,
// and pass the struct to [Get] and [Set]. It is comparable, so the struct that embeds it stays so.
type Field[T comparable] struct{ value T }

func (f Field[T]) get() T { return f.value }

func (f *Field[T]) set(value T) { f.value = value }

// Get returns the value that a struct carries.
func Get[T comparable](from interface{ get() T }) T { return from.get() }

// Set gives a struct its value.
func Set[T comparable](to interface{ set(T) }, value T) { to.set(value) }
