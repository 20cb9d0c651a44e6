//! Draws the syntax tree, one node to a line.

mod bodies;

use super::location;
use roboscript::compiler::source::{SourceFile, Span};
use roboscript::compiler::syntax::ast::*;
use std::io::{self, Write};

struct Node {
    label: String,
    span: Span,
    children: Vec<Node>,
}

impl Node {
    fn new(label: impl Into<String>, span: Span) -> Node {
        Node {
            label: label.into(),
            span,
            children: Vec::new(),
        }
    }

    fn with(mut self, children: impl IntoIterator<Item = Node>) -> Node {
        self.children.extend(children);
        self
    }

    /// Says what the node is to its parent.
    fn with_role(self, role: &str) -> Node {
        Node {
            label: format!("{role}: {}", self.label),
            ..self
        }
    }

    fn write(&self, out: &mut impl Write, file: &SourceFile, depth: usize) -> io::Result<()> {
        writeln!(
            out,
            "{} {}{}",
            location(file, self.span.start as usize),
            "  ".repeat(depth),
            self.label.trim_end()
        )?;
        self.children
            .iter()
            .try_for_each(|child| child.write(out, file, depth + 1))
    }
}

pub fn write(out: &mut impl Write, file: &SourceFile, tree: &File) -> io::Result<()> {
    let builder = NodeBuilder { text: &file.text };
    let path =
        |kind: &str, path: &Path| Node::new(format!("{kind} {}", path.joined(".")), path.span);
    let annotation = |one: &Annotation| {
        Node::new(format!("Annotation {}", one.name.text), one.span).with(builder.all(&one.args))
    };
    let mut nodes: Vec<Node> = (tree.package.iter().map(|name| path("Package", name)))
        .chain(tree.extends.iter().map(|name| path("Extends", name)))
        .chain(tree.java_imports.iter().map(java_import))
        .chain(tree.imports.iter().map(|name| path("Import", name)))
        .chain(tree.annotations.iter().map(annotation))
        .chain(tree.items.iter().flat_map(|item| builder.item(item)))
        .collect();
    nodes.sort_by_key(|node| node.span.start);
    nodes.iter().try_for_each(|node| node.write(out, file, 0))
}

fn java_import(import: &JavaImport) -> Node {
    let kind = if import.is_static { "static " } else { "" };
    let wildcard = if import.is_wildcard { ".*" } else { "" };
    Node::new(
        format!("JavaImport {kind}{}{wildcard}", import.path.joined(".")),
        import.span,
    )
}

fn modifiers(modifiers: Modifiers) -> String {
    let Modifiers {
        is_public: _,
        is_default,
        is_private,
        is_static,
        is_final,
        is_abstract,
        is_override,
    } = modifiers;
    let words = [
        (is_override, "@Override "),
        (is_private, "private "),
        (is_abstract, "abstract "),
        (is_default, "default "),
        (is_static, "static "),
        (is_final, "final "),
    ];
    words
        .into_iter()
        .filter_map(|(applies, word)| applies.then_some(word))
        .collect()
}

fn type_name(ty: &TypeName) -> String {
    let list = |types: &[TypeName]| {
        types
            .iter()
            .map(type_name)
            .collect::<Vec<String>>()
            .join(", ")
    };
    match &ty.kind {
        TypeKind::Named(path, None) => path.joined("."),
        TypeKind::Named(path, Some(arguments)) => {
            format!("{}<{}>", path.joined("."), list(arguments))
        }
        TypeKind::Array(element) if matches!(element.kind, TypeKind::Func(..)) => {
            format!("({})[]", type_name(element))
        }
        TypeKind::Array(element) => format!("{}[]", type_name(element)),
        TypeKind::Func(params, None) => format!("func({})", list(params)),
        TypeKind::Func(params, Some(result)) => {
            format!("func({}) -> {}", list(params), type_name(result))
        }
        TypeKind::Wildcard(Some((Bound::Extends, bound))) => {
            format!("? extends {}", type_name(bound))
        }
        TypeKind::Wildcard(Some((Bound::Super, bound))) => format!("? super {}", type_name(bound)),
        TypeKind::Wildcard(None) | TypeKind::Error => "?".to_owned(),
    }
}

fn typed(kind: &str, ty: &TypeName) -> Node {
    Node::new(format!("{kind} {}", type_name(ty)), ty.span)
}

fn type_parameter(param: &TypeParam) -> Node {
    Node::new(
        format!("TypeParameter {}", param.name.text),
        param.name.span,
    )
    .with(param.bounds.iter().map(|bound| typed("Extends", bound)))
}

fn parameter(kind: &str, param: &Param) -> Node {
    let ty = param
        .ty
        .as_ref()
        .map_or(String::new(), |ty| match &ty.kind {
            TypeKind::Array(element) if param.is_variadic => type_name(element) + "... ",
            _ => type_name(ty) + " ",
        });
    let label = format!(
        "{kind} {}{ty}{}",
        if param.is_final { "final " } else { "" },
        param.name.text
    );
    Node::new(
        label,
        param.ty.as_ref().map_or(param.name.span, |ty| ty.span),
    )
}

struct NodeBuilder<'a> {
    text: &'a str,
}

impl NodeBuilder<'_> {
    fn item(&self, item: &Item) -> Vec<Node> {
        vec![match item {
            Item::Variables(variables) => return self.variables(variables),
            Item::Statement(statement) => return self.statement(statement),
            Item::Function(function) => self.function(function),
            Item::Class(class) => self.class(class),
            Item::Initialiser(initialiser) => self.initialiser(initialiser),
            Item::Rule {
                condition,
                body,
                span,
            } => Node::new("When", *span)
                .with([self.condition(condition)])
                .with(self.part("body", body)),
        }]
    }

    fn class(&self, class: &Class) -> Node {
        let label = format!(
            "{:?} {}{}",
            class.kind,
            modifiers(class.modifiers),
            class.name.text
        );
        let constant = |constant: &EnumConstant| {
            Node::new(format!("Constant {}", constant.name.text), constant.span)
                .with(self.all(&constant.args))
                .with(constant.body.iter().map(|body| self.class(body)))
        };
        let mut node = Node::new(label, class.span)
            .with(class.type_params.iter().map(type_parameter))
            .with(
                class
                    .components
                    .iter()
                    .map(|param| parameter("Component", param)),
            )
            .with(class.extends.iter().map(|ty| typed("Extends", ty)))
            .with(class.implements.iter().map(|ty| typed("Implements", ty)))
            .with(class.constants.iter().map(constant))
            .with(
                class
                    .fields
                    .iter()
                    .flat_map(|fields| self.variables(fields)),
            )
            .with(
                class
                    .initialisers
                    .iter()
                    .map(|block| self.initialiser(block)),
            )
            .with(
                class
                    .functions
                    .iter()
                    .map(|function| self.function(function)),
            )
            .with(class.classes.iter().map(|nested| self.class(nested)));
        node.children.sort_by_key(|child| child.span.start);
        node
    }

    fn initialiser(&self, initialiser: &Initialiser) -> Node {
        let kind = if initialiser.is_static { "static" } else { "" };
        Node::new(format!("Initialiser {kind}"), initialiser.span)
            .with([self.block(&initialiser.body)])
    }

    fn variables(&self, variables: &Variables) -> Vec<Node> {
        let variable = |Declarator { ty, name, value }: &Declarator| {
            let label = format!(
                "Variable {}{} {}",
                modifiers(variables.modifiers),
                type_name(ty),
                name.text
            );
            Node::new(label, name.span).with(self.all(value))
        };
        variables.declarators.iter().map(variable).collect()
    }

    fn function(&self, function: &Function) -> Node {
        let (modifiers, name) = (modifiers(function.modifiers), &function.name.text);
        let label = match &function.result {
            Some(result) => format!("Function {modifiers}{} {name}", type_name(result)),
            None => format!("Constructor {modifiers}{name}"),
        };
        Node::new(label, function.span)
            .with(function.type_params.iter().map(type_parameter))
            .with(
                function
                    .params
                    .iter()
                    .map(|param| parameter("Parameter", param)),
            )
            .with(function.throws.iter().map(|ty| typed("Throws", ty)))
            .with(function.body.iter().map(|body| self.block(body)))
    }
}
