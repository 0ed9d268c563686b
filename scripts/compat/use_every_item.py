#!/usr/bin/env python3
"""Prints a Rust library that uses every public item of some crates, given rustdoc's JSON of each.

The library stops compiling when a path goes, when the type of a function, field or constant
changes, when a trait impl is lost, when a trait gains a required item, or when an exhaustive
struct or enum grows. scripts/check-compat.sh runs this, and keeps the result.

Written for the JSON of Rust 1.95.
"""

import json
import re
import sys

# Rustdoc lists these, but a program cannot name them.
PRIVATE_TRAITS = {"Freeze", "PublicFlags", "Sealed", "StructuralPartialEq", "TrivialClone", "UnsafeUnpin"}
# Where other crates export the items that are not at their top.
FOREIGN_MODULES = {
    "Iter": "bitflags::iter",
    "IterNames": "bitflags::iter",
    "LookupSpan": "tracing_subscriber::registry",
    "Subscriber": "tracing",
}


class Crate:
    """One crate's JSON. Ids are its own, so items are known elsewhere by where they are defined."""

    def __init__(self, file):
        with open(file, encoding="utf-8") as text:
            described = json.load(text)
        self.items = {int(id): item for id, item in described["index"].items()}
        self.definitions = {int(id): (tuple(at["path"]), at["kind"]) for id, at in described["paths"].items()}
        self.ids = {definition: id for id, definition in self.definitions.items()}
        self.root = self.items[described["root"]]


def variant(tagged):
    """The tag and the contents of one of the JSON's enums."""
    return (tagged, None) if isinstance(tagged, str) else next(iter(tagged.items()))


def angled(parts):
    return f"<{', '.join(parts)}>" if parts else ""


def exports(crate, module, path, shadowed=frozenset()):
    """Yields the path and the definition of everything that is public in a module, or below it."""
    own_names = {crate.items[id]["name"] for id in module["inner"]["module"]["items"]}
    for id in module["inner"]["module"]["items"]:
        name = crate.items[id]["name"]
        kind, inner = variant(crate.items[id]["inner"])
        is_glob = kind == "use" and inner["is_glob"]
        if kind == "use":
            id, name = inner["id"], inner["name"]
        definition = crate.definitions.get(id)
        owner = crate
        if id not in crate.items:
            owner = CRATES.get(definition[0][0])
            id = owner.ids[definition] if owner else None
        item = owner.items[id] if owner else None
        if is_glob:
            yield from exports(owner, item, path, shadowed | own_names)
            continue
        if name in shadowed:
            continue
        yield f"{path}::{name}", definition
        if item and "module" in item["inner"]:
            yield from exports(owner, item, f"{path}::{name}")


class Printer:
    """Writes types as Rust, with `self_type` for `Self`."""

    def __init__(self, crate, self_type=None):
        self.crate = crate
        self.self_type = self_type

    def path(self, path):
        definition = self.crate.definitions[path["id"]]
        crate, *modules, name = definition[0]
        # Other crates define their items in private modules, and export them higher up.
        if definition in PATHS:
            public = PATHS[definition][0]
        elif modules == ["default"]:
            public = f"{crate}::default::{name}"
        elif crate in ("core", "alloc", "std"):
            public = f"std::{modules[0]}::{name}"
        else:
            public = f"{FOREIGN_MODULES.get(name, crate)}::{name}"
        return public + self.arguments(path["args"])

    def arguments(self, arguments):
        if not arguments:
            return ""
        kind, inner = variant(arguments)
        if kind == "parenthesized":
            return self.call(inner["inputs"], inner["output"])
        parts = []
        for kind, argument in map(variant, inner["args"]):
            if kind == "lifetime":
                parts.append(argument)
            elif kind == "const":
                parts.append(argument["expr"])
            else:
                parts.append(self.type(argument))
        for constraint in inner["constraints"]:
            kind, binding = variant(constraint["binding"])
            if kind == "equality":
                parts.append(f"{constraint['name']} = {self.type(binding['type'])}")
            else:
                parts.append(f"{constraint['name']}: {self.bounds(binding)}")
        return angled(parts)

    def call(self, inputs, output):
        return f"({', '.join(map(self.type, inputs))})" + (f" -> {self.type(output)}" if output else "")

    def type(self, type):
        kind, inner = variant(type)
        match kind:
            case "resolved_path":
                return self.path(inner)
            case "generic" | "primitive":
                return self.self_type if inner == "Self" else inner
            case "tuple":
                return "(" + "".join(f"{self.type(part)}," for part in inner) + ")"
            case "slice":
                return f"[{self.type(inner)}]"
            case "array":
                return f"[{self.type(inner['type'])}; {inner['len']}]"
            case "borrowed_ref":
                mutable = "mut " if inner["is_mutable"] else ""
                lifetime = f"{inner['lifetime']} " if inner["lifetime"] else ""
                return f"&{lifetime}{mutable}{self.type(inner['type'])}"
            case "dyn_trait":
                bounds = [self.path(bound["trait"]) for bound in inner["traits"]]
                if inner["lifetime"]:
                    bounds.append(inner["lifetime"])
                return f"(dyn {' + '.join(bounds)})"
            case "impl_trait":
                return f"(impl {self.bounds(inner)})"
            case "function_pointer":
                signature = inner["sig"]
                return "fn" + self.call([type for _, type in signature["inputs"]], signature["output"])
            case "qualified_path":
                owner = self.type(inner["self_type"])
                return f"<{owner} as {self.path(inner['trait'])}>::{inner['name']}"
        raise NotImplementedError(type)

    def bounds(self, bounds):
        parts = []
        for kind, bound in map(variant, bounds):
            if kind == "outlives":
                parts.append(bound)
            elif kind == "trait_bound":
                lifetimes = angled([parameter["name"] for parameter in bound["generic_params"]])
                prefix = "?" if bound["modifier"] == "maybe" else f"for{lifetimes} " if lifetimes else ""
                parts.append(prefix + self.path(bound["trait"]))
        return " + ".join(parts)

    def generics(self, *all_generics):
        """The parameter list and the where clause that declare `all_generics` together."""
        lifetimes, types, predicates = [], [], []
        for generics in all_generics:
            for parameter in generics["params"]:
                kind, inner = variant(parameter["kind"])
                if kind == "lifetime":
                    lifetimes.append(parameter["name"])
                elif kind == "const":
                    types.append(f"const {parameter['name']}: {self.type(inner['type'])}")
                elif not inner["is_synthetic"]:
                    types.append(f"{parameter['name']}: {self.bounds(inner['bounds'])}")
            for kind, predicate in map(variant, generics["where_predicates"]):
                if kind == "bound_predicate":
                    predicates.append(f"{self.type(predicate['type'])}: {self.bounds(predicate['bounds'])}")
        return angled(lifetimes + types), " where " + ", ".join(predicates) if predicates else ""

    def inputs(self, function):
        return ", ".join(f"a{i}: {self.type(type)}" for i, (_, type) in enumerate(function["sig"]["inputs"]))


def names(generics, lifetimes=True):
    """The arguments that pass the parameters of `generics` on."""
    passed = []
    for parameter in generics["params"]:
        kind, inner = variant(parameter["kind"])
        if not inner.get("is_synthetic") and (lifetimes or kind != "lifetime"):
            passed.append(parameter["name"])
    return angled(passed)


def emit(code):
    print(f"const _: () = {{ {code} }};")


def emit_function(printer, all_generics, inputs, body, qualifier=""):
    parameters, where = printer.generics(*all_generics)
    emit(f"{qualifier}fn check{parameters}({inputs}){where} {{ {body} }}")


def use_function(printer, path, function, *outer_generics):
    output = function["sig"]["output"]
    returned = printer.type(output) if output else "()"
    if "(impl " in returned:
        returned = "_"
    explicit = names(function["generics"], lifetimes=False)
    arguments = ", ".join(f"a{i}" for i in range(len(function["sig"]["inputs"])))
    call = f"{path}{'::' if explicit else ''}{explicit}({arguments})"
    if function["header"]["is_unsafe"]:
        call = f"unsafe {{ {call} }}"
    all_generics = [*outer_generics, function["generics"]]
    qualifier = "const " if function["header"]["is_const"] else ""
    emit_function(printer, all_generics, printer.inputs(function), f"forget::<{returned}>({call})", qualifier)


def use_associated_items(printer, owner, ids, generics):
    for id in ids:
        item = printer.crate.items[id]
        kind, inner = variant(item["inner"])
        path = f"<{owner}>::{item['name']}"
        if kind == "function":
            use_function(printer, path, inner, generics)
        elif kind == "assoc_const":
            emit_function(printer, [generics], "", f"forget::<{printer.type(inner['type'])}>({path})")


def is_private(crate, trait):
    return crate.definitions[trait["id"]][0][-1] in PRIVATE_TRAITS


def use_impl(crate, impl, type_generics=None):
    if impl["blanket_impl"] or impl["is_negative"]:
        return
    printer = Printer(crate, Printer(crate).type(impl["for"]))
    if not impl["trait"]:
        use_associated_items(printer, printer.self_type, impl["items"], impl["generics"])
    elif not is_private(crate, impl["trait"]):
        generics = impl["generics"]
        if impl["is_synthetic"]:
            # The impl of an auto trait leaves out the bounds that the type itself has.
            generics = {
                "params": type_generics["params"],
                "where_predicates": type_generics["where_predicates"] + generics["where_predicates"],
            }
        parameters, where = printer.generics(generics)
        bound = f"{printer.self_type}: {printer.path(impl['trait'])}".replace("'_", "'static")
        bound = re.sub("&(?!')", "&'static ", bound)
        needs = f"fn needs{parameters}(){where + ',' if where else ' where'} {bound} {{}}"
        explicit = names(generics, lifetimes=False) or "<>"
        emit(f"{needs} fn check{parameters}(){where} {{ needs::{explicit}() }}")


def match_arm(printer, path, item):
    """An arm that binds each public field of a struct or a variant, and checks its type."""
    _, inner = variant(item["inner"])
    _, fields = variant(inner["kind"])
    is_open = "non_exhaustive" in item["attrs"]
    if isinstance(fields, dict):
        is_open |= fields["has_stripped_fields"]
        fields = fields["fields"]
    patterns, checks = [], []
    for index, id in enumerate(fields or []):
        if id is None:
            is_open = True
            continue
        field = printer.crate.items[id]
        patterns.append(f"{field['name']}: f{index}")
        checks.append(f"let _: &{printer.type(field['inner']['struct_field'])} = f{index};")
    if is_open:
        patterns.append("..")
    return f"{path} {{ {', '.join(patterns)} }} => {{ {' '.join(checks)} }}"


def use_struct_or_enum(crate, paths, item):
    kind, inner = variant(item["inner"])
    generics = inner["generics"]
    printer = Printer(crate, paths[0] + names(generics))
    value = f"value: &{printer.self_type}"
    if kind == "struct":
        arms = [match_arm(printer, paths[0], item)]
    else:
        variants = [crate.items[id] for id in inner["variants"]]
        arms = [match_arm(printer, f"{paths[0]}::{each['name']}", each) for each in variants]
        if "non_exhaustive" in item["attrs"]:
            arms.append("_ => {}")
    emit_function(printer, [generics], value, f"match value {{ {' '.join(arms)} }}")
    # Each path names the same type, so it has the same members.
    for path in paths[1:]:
        emit_function(printer, [generics], value, f"let _: &{path}{names(generics)} = value;")
    for id in inner["impls"]:
        use_impl(crate, crate.items[id]["inner"]["impl"], generics)


def use_trait(crate, path, trait):
    generics = trait["generics"]
    named = path + names(generics)
    implementor = {"name": "This", "kind": {"type": {"is_synthetic": False, "bounds": []}}}
    printer = Printer(crate, "This")
    bound = {"bound_predicate": {"type": {"generic": "This"}, "bounds": [{"outlives": named}]}}
    with_implementor = {
        "params": generics["params"] + [implementor],
        "where_predicates": generics["where_predicates"] + [bound],
    }
    use_associated_items(printer, f"This as {named}", trait["items"], with_implementor)
    if trait["is_dyn_compatible"] and not any("assoc_type" in crate.items[id]["inner"] for id in trait["items"]):
        emit_function(printer, [generics], f"_: &dyn {named}", "")
    impls = [crate.items[id]["inner"]["impl"] for id in trait["implementations"]]
    for impl in impls:
        use_impl(crate, impl)
    supertraits = [bound["trait_bound"]["trait"] for bound in trait["bounds"] if "trait_bound" in bound]
    is_sealed = any(is_private(crate, supertrait) for supertrait in supertraits)
    has_blanket_impl = any("generic" in impl["for"] and not impl["blanket_impl"] for impl in impls)
    if not is_sealed and not (has_blanket_impl and not trait["items"]):
        implement_trait(crate, named, trait)


def implement_trait(crate, named, trait):
    """Implements a trait with only the items that it requires."""
    printer = Printer(crate, "Self")
    required = []
    for item in (crate.items[id] for id in trait["items"]):
        kind, inner = variant(item["inner"])
        if kind == "function" and not inner["has_body"]:
            parameters, where = printer.generics(inner["generics"])
            inputs = printer.inputs(inner)
            if inner["sig"]["inputs"] and inner["sig"]["inputs"][0][0] == "self":
                inputs = inputs.replace("a0", "self", 1)
            output = inner["sig"]["output"]
            returned = printer.type(output) if output else "()"
            required.append(f"fn {item['name']}{parameters}({inputs}) -> {returned}{where} {{ loop {{}} }}")
        elif kind == "assoc_const" and inner["value"] is None:
            required.append(f"const {item['name']}: {printer.type(inner['type'])} = panic!();")
        elif kind == "assoc_type":
            required.append(f"type {item['name']} = T;")
    bounds = [printer.bounds(crate.items[id]["inner"]["assoc_type"]["bounds"])
              for id in trait["items"] if "assoc_type" in crate.items[id]["inner"]]
    where = f"where Self: {printer.bounds(trait['bounds'])}, T: {' + '.join(filter(None, bounds))}"
    emit(f"struct Own<T>(T); impl<T> {named} for Own<T> {where} {{ {' '.join(required)} }}")


def use_item(crate, paths, item):
    kind, inner = variant(item["inner"])
    printer = Printer(crate)
    if kind in ("struct", "enum"):
        use_struct_or_enum(crate, paths, item)
    elif kind == "trait":
        use_trait(crate, paths[0], inner)
    elif kind == "function":
        use_function(printer, paths[0], inner)
    elif kind == "constant":
        emit(f"const CHECK: {printer.type(inner['type'])} = {paths[0]};")
    elif kind == "type_alias":
        value = f"value: {paths[0]}{names(inner['generics'])}"
        emit_function(printer, [inner["generics"]], value, f"forget::<{printer.type(inner['type'])}>(value)")


CRATES = {crate.root["name"]: crate for crate in map(Crate, sys.argv[1:])}
# The public paths of each definition.
PATHS = {}
for name, crate in sorted(CRATES.items()):
    for path, definition in exports(crate, crate.root, name):
        PATHS.setdefault(definition, []).append(path)

print("//! Uses every public item of a release. Written by scripts/compat/use_every_item.py.")
print("#![allow(warnings)]")
print("use std::mem::forget;")
for definition, paths in sorted(PATHS.items()):
    for path in paths:
        print(f"use {path} as _;")
    crate = CRATES.get(definition[0][0])
    if crate:
        use_item(crate, paths, crate.items[crate.ids[definition]])
