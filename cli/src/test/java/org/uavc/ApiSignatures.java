package org.uavc;

import com.google.common.reflect.ClassPath;
import com.google.common.reflect.TypeToken;
import java.io.IOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The public API as lines, each a fact that users' code may rely on. A compatible change only adds
 * lines. Run this class on a release's jars to print the file that keeps its API.
 */
final class ApiSignatures {
  private ApiSignatures() {}

  public static void main(String[] args) throws IOException {
    onClassPath().forEach(System.out::println);
  }

  static SortedSet<String> onClassPath() throws IOException {
    return ClassPath.from(ApiSignatures.class.getClassLoader()).getAllClasses().stream()
        .filter(it -> it.getName().matches("org\\.uavc\\.(?!internal\\.)\\w+\\.[\\w$]+"))
        .map(ClassPath.ClassInfo::load)
        .filter(ApiSignatures::isVisible)
        .flatMap(ApiSignatures::of)
        .collect(Collectors.toCollection(TreeSet::new));
  }

  static Stream<String> of(Class<?> type) {
    Stream.Builder<String> facts = Stream.builder();
    TypeToken.of(type).getTypes().stream()
        .filter(parent -> isVisible(parent.getRawType()))
        .forEach(parent -> facts.add("is " + parent.toString()));
    if (type.isEnum()) {
      // A new constant would break a switch that was exhaustive.
      facts.add("has the constants " + Arrays.toString(type.getEnumConstants()));
    } else if (!Modifier.isFinal(type.getModifiers()) && !type.isSealed()) {
      // So would a new abstract method break a subclass.
      facts.add("can be extended by implementing " + abstractMethods(type));
    }
    for (Field field : type.getDeclaredFields()) {
      if (isVisible(field.getModifiers())) {
        facts.add(
            access(field.getModifiers()) + name(field.getGenericType()) + " " + field.getName());
      }
    }
    Stream.<Executable>concat(
            Stream.of(type.getDeclaredConstructors()), Stream.of(type.getDeclaredMethods()))
        .filter(it -> isVisible(it.getModifiers()) && !it.isSynthetic())
        .forEach(it -> facts.add(signature(it)));
    return facts.build().map(fact -> (type.getName() + " " + fact).replace("java.lang.", ""));
  }

  private static SortedSet<String> abstractMethods(Class<?> type) {
    return Stream.concat(Stream.of(type.getMethods()), Stream.of(type.getDeclaredMethods()))
        .filter(it -> Modifier.isAbstract(it.getModifiers()))
        .map(ApiSignatures::signature)
        .collect(Collectors.toCollection(TreeSet::new));
  }

  private static String signature(Executable it) {
    String head =
        it instanceof Method method
            ? name(method.getGenericReturnType()) + " " + method.getName()
            : "new";
    String thrown = names(it.getGenericExceptionTypes());
    return access(it.getModifiers())
        + head
        + "("
        + names(it.getGenericParameterTypes())
        + ")"
        + (thrown.isEmpty() ? "" : " throws " + thrown);
  }

  private static String access(int modifiers) {
    return Modifier.toString(modifiers & (Modifier.PUBLIC | Modifier.PROTECTED | Modifier.STATIC))
        + " ";
  }

  private static String names(Type[] types) {
    return Stream.of(types).map(ApiSignatures::name).collect(Collectors.joining(", "));
  }

  private static String name(Type type) {
    return type.getTypeName();
  }

  private static boolean isVisible(Class<?> type) {
    Class<?> outer = type.getEnclosingClass();
    return isVisible(type.getModifiers()) && (outer == null || isVisible(outer));
  }

  private static boolean isVisible(int modifiers) {
    return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
  }
}
