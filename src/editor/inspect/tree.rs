//! Draws the syntax tree, one node to a line.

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

    fn block(&self, block: &Block) -> Node {
        Node::new("Block", block.span).with(
            block
                .statements
                .iter()
                .flat_map(|statement| self.statement(statement)),
        )
    }

    fn part(&self, role: &str, statement: &Stmt) -> Vec<Node> {
        self.statement(statement)
            .into_iter()
            .map(|node| node.with_role(role))
            .collect()
    }

    fn condition(&self, condition: &Expr) -> Node {
        self.expression(condition).with_role("condition")
    }

    fn statement(&self, statement: &Stmt) -> Vec<Node> {
        let node = |label: &str| Node::new(label, statement.span);
        let jump = |kind: &str, label: &Option<Name>| {
            node(&format!(
                "{kind} {}",
                label.as_ref().map_or("", |name| &name.text)
            ))
        };
        vec![match &statement.kind {
            StmtKind::Variables(variables) => return self.variables(variables),
            StmtKind::Expr(expr) => self.expression(expr),
            StmtKind::Block(block) => self.block(block),
            StmtKind::If {
                condition,
                then,
                otherwise,
            } => node("If")
                .with([self.condition(condition)])
                .with(self.part("then", then))
                .with(
                    otherwise
                        .iter()
                        .flat_map(|otherwise| self.part("else", otherwise)),
                ),
            StmtKind::While { condition, body } => node("While")
                .with([self.condition(condition)])
                .with(self.part("body", body)),
            StmtKind::DoWhile { body, condition } => node("DoWhile")
                .with(self.part("body", body))
                .with([self.condition(condition)]),
            StmtKind::For {
                init,
                condition,
                update,
                body,
            } => node("For")
                .with(
                    init.iter()
                        .flat_map(|statement| self.part("start", statement)),
                )
                .with(condition.iter().map(|condition| self.condition(condition)))
                .with(
                    self.all(update)
                        .into_iter()
                        .map(|node| node.with_role("step")),
                )
                .with(self.part("body", body)),
            StmtKind::ForEach {
                variable,
                iterable,
                body,
            } => node("ForEach")
                .with([
                    parameter("Variable", variable),
                    self.expression(iterable).with_role("items"),
                ])
                .with(self.part("body", body)),
            StmtKind::Switch { value, cases } => node("Switch")
                .with([self.expression(value)])
                .with(cases.iter().map(|case| self.case(case))),
            StmtKind::Labeled(name, body) => {
                node(&format!("Label {}", name.text)).with(self.statement(body))
            }
            StmtKind::Break(label) => jump("Break", label),
            StmtKind::Continue(label) => jump("Continue", label),
            StmtKind::Return(value) => node("Return").with(self.all(value)),
            StmtKind::Yield(value) => node("Yield").with([self.expression(value)]),
            StmtKind::Throw(value) => node("Throw").with([self.expression(value)]),
            StmtKind::Try {
                resources,
                body,
                catches,
                finally,
            } => node("Try")
                .with(
                    resources
                        .iter()
                        .flat_map(|resource| self.part("resource", resource)),
                )
                .with([self.block(body)])
                .with(catches.iter().map(|catch| self.catch(catch)))
                .with(
                    finally
                        .iter()
                        .map(|block| self.block(block).with_role("finally")),
                ),
            StmtKind::Synchronized { lock, body } => {
                node("Synchronized").with([self.expression(lock), self.block(body)])
            }
            StmtKind::Assert { condition, message } => node("Assert")
                .with([self.condition(condition)])
                .with(self.all(message)),
            StmtKind::Class(class) => self.class(class),
            StmtKind::Empty => node("Empty"),
            StmtKind::Error => node("Error"),
        }]
    }

    fn catch(&self, catch: &Catch) -> Node {
        let types: Vec<String> = catch.types.iter().map(type_name).collect();
        Node::new(
            format!("Catch {} {}", types.join(" | "), catch.name.text),
            catch.span,
        )
        .with([self.block(&catch.body)])
    }

    fn case(&self, case: &Case) -> Node {
        let kind = if case.labels.is_empty() {
            "Default"
        } else {
            "Case"
        };
        Node::new(
            format!("{kind} {}", if case.is_arrow { "->" } else { "" }),
            case.span,
        )
        .with(
            self.all(&case.labels)
                .into_iter()
                .map(|node| node.with_role("label")),
        )
        .with(self.block(&case.body).children)
    }

    fn all<'e>(&self, exprs: impl IntoIterator<Item = &'e Expr>) -> Vec<Node> {
        exprs
            .into_iter()
            .map(|expr| self.expression(expr))
            .collect()
    }

    fn expression(&self, expr: &Expr) -> Node {
        let node = |label: &str, operands: &[&Expr]| {
            Node::new(label, expr.span).with(self.all(operands.iter().copied()))
        };
        let written = &self.text[expr.span.range()];
        match &expr.kind {
            ExprKind::Literal(_) => node(&format!("Literal {written}"), &[]),
            ExprKind::Name(name) => node(&format!("Name {}", name.text), &[]),
            ExprKind::This => node("This", &[]),
            ExprKind::Super => node("Super", &[]),
            ExprKind::QualifiedThis(path) => node(&format!("This {}", path.joined(".")), &[]),
            ExprKind::QualifiedSuper(path) => node(&format!("Super {}", path.joined(".")), &[]),
            ExprKind::ClassLiteral(ty) => node(&format!("ClassLiteral {}", type_name(ty)), &[]),
            ExprKind::MethodReference(target, name) => {
                node(&format!("MethodReference {}", name.text), &[]).with([match target {
                    ReferenceTarget::Expr(object) => self.expression(object),
                    ReferenceTarget::Type(ty) => typed("Type", ty),
                }])
            }
            ExprKind::WithTypeArguments(member, types) => self
                .expression(member)
                .with(types.iter().map(|ty| typed("TypeArgument", ty))),
            ExprKind::Switch { value, cases } => {
                node("SwitchValue", &[value]).with(cases.iter().map(|case| self.case(case)))
            }
            ExprKind::Parenthesised(inner) => node("Parentheses", &[inner]),
            ExprKind::Member(object, name) => node(&format!("Member {}", name.text), &[object]),
            ExprKind::Index(items, index) => node("Index", &[items, index]),
            ExprKind::Call(callee, arguments) => node("Call", &[callee]).with(
                self.all(arguments)
                    .into_iter()
                    .map(|node| node.with_role("argument")),
            ),
            ExprKind::Unary(_, operand) => node(&format!("Unary {}", &written[..1]), &[operand]),
            ExprKind::Step {
                target,
                is_increment,
                is_prefix,
            } => {
                let (side, sign) = (
                    if *is_prefix { "Prefix" } else { "Postfix" },
                    if *is_increment { "++" } else { "--" },
                );
                node(&format!("{side} {sign}"), &[target])
            }
            ExprKind::Binary(op, left, right) => {
                node(&format!("Binary {}", op.symbol()), &[left, right])
            }
            ExprKind::Assign(op, target, value) => node(
                &format!("Assign {}=", op.map_or("", BinaryOp::symbol)),
                &[target, value],
            ),
            ExprKind::Conditional(condition, then, otherwise) => {
                node("Conditional", &[condition, then, otherwise])
            }
            ExprKind::Cast(ty, operand) => node(&format!("Cast {}", type_name(ty)), &[operand]),
            ExprKind::InstanceOf(value, ty, name) => {
                let name = name.as_ref().map_or("", |name| &name.text);
                node(&format!("InstanceOf {} {name}", type_name(ty)), &[value])
            }
            ExprKind::New {
                outer,
                ty,
                args,
                body,
            } => node(&format!("New {}", type_name(ty)), &[])
                .with(
                    outer
                        .iter()
                        .map(|outer| self.expression(outer).with_role("outer")),
                )
                .with(self.all(args))
                .with(body.iter().map(|body| self.class(body))),
            ExprKind::NewArray { ty, sizes, literal } => {
                node(&format!("NewArray {}", type_name(ty)), &[])
                    .with(self.all(sizes.iter().chain(literal.as_deref())))
            }
            ExprKind::ArrayLiteral(elements) => node("ArrayLiteral", &[]).with(self.all(elements)),
            ExprKind::Lambda(params, body) => node("Lambda", &[])
                .with(params.iter().map(|param| parameter("Parameter", param)))
                .with([match body {
                    LambdaBody::Expr(value) => self.expression(value),
                    LambdaBody::Block(block) => self.block(block),
                }]),
            ExprKind::Error => node("Error", &[]),
        }
    }
}
