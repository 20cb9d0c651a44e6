package roboscript.portable;

import java.awt.Color;
import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A script's types, for turning its messages and saved values into bytes and back. */
public final class Data {
    static final int VERSION = 1;
    static final int MAX_DEPTH = 100;

    /** Chooses the constructor that sets nothing. */
    public enum Blank { BLANK }

    /** What a field or an element is declared as. */
    public static final class Type {
        final String name;
        final Class<?> javaClass;
        final char tag;
        Class<?> boxedClass;
        Object zero;
        Object[] constants;
        Type key;
        Type element;
        Container sample;
        Layout layout;

        Type(String name, Class<?> javaClass, char tag) {
            this.name = name;
            this.javaClass = javaClass;
            this.boxedClass = javaClass;
            this.tag = tag;
        }
    }

    /** The fields of a class, inherited ones first. */
    public abstract static class Layout {
        final List<String> names = new ArrayList<>();
        final List<Type> types = new ArrayList<>();

        public final Layout field(String name, Type type) {
            names.add(name);
            types.add(type);
            return this;
        }

        protected abstract Object[] valuesOf(Object object);

        protected abstract Object make(Object[] values);
    }

    final List<Type> named = new ArrayList<>();
    private final Map<Class<?>, Type> byClass = new HashMap<>();

    public Data() {
        addValue("boolean", boolean.class, 'Z', false);
        addValue("char", char.class, 'C', '\0');
        addValue("int", int.class, 'I', 0);
        addValue("long", long.class, 'J', 0L);
        addValue("float", float.class, 'F', 0f);
        addValue("double", double.class, 'D', 0d);
        addValue("vec", Vec.class, 'V', Vec.ZERO);
        addValue("rect", Rect.class, 'R', Rect.ZERO);
        add(new Type("string", String.class, 'S'));
        add(new Type("Color", Color.class, 'K'));
        add(new Type("Object", Object.class, 'O'));
    }

    private void addValue(String name, Class<?> javaClass, char tag, Object zero) {
        Type type = new Type(name, javaClass, tag);
        type.zero = zero;
        type.boxedClass = zero.getClass();
        add(type);
    }

    private void add(Type type) {
        named.add(type);
        byClass.put(type.javaClass, type);
        byClass.put(type.boxedClass, type);
    }

    /** Declares a class or an interface. */
    public void add(String name, Class<?> javaClass) {
        add(new Type(name, javaClass, 'O'));
    }

    public void addEnum(String name, Object[] constants) {
        Type type = new Type(name, constants.getClass().getComponentType(), 'E');
        type.constants = constants;
        add(type);
    }

    public Layout define(Class<?> javaClass, Layout layout) {
        type(javaClass).layout = layout;
        return layout;
    }

    /** Any type without a list, map, function or one of Robocode's objects in it. */
    public Type type(Class<?> javaClass) {
        return javaClass.isArray() ? array(type(javaClass.getComponentType())) : byClass.get(javaClass);
    }

    public Type array(Type element) {
        String name = element.name.startsWith("func(") ? "(" + element.name + ")" : element.name;
        Type type = new Type(name + "[]", Array.newInstance(element.javaClass, 0).getClass(), '[');
        type.element = element;
        return type;
    }

    public Type list(Container sample, Type element) {
        Type type = new Type("List<" + element.name + ">", sample.getClass(), 'L');
        type.sample = sample;
        type.element = element;
        return type;
    }

    public Type map(Container sample, Type key, Type value) {
        Type type = new Type("Map<" + key.name + ", " + value.name + ">", sample.getClass(), 'M');
        type.sample = sample;
        type.key = key;
        type.element = value;
        return type;
    }

    /** A type that can be saved or sent only as null. */
    public Type opaque(String name, Class<?> javaClass) {
        return new Type(name, javaClass, '?');
    }

    public byte[] encode(Object value) {
        return new DataWriter(this).encode(value);
    }

    public Object decode(byte[] bytes) {
        return new DataReader(this, bytes).decode();
    }
}
