package dev.fletch.processor.javac;

import com.sun.source.tree.ClassTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TaskEvent;
import com.sun.source.util.TaskListener;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import com.sun.source.util.Trees;
import java.util.function.Consumer;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.NestingKind;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/** Finds the types within methods. javac shows them to no processor, and knows them only when it analyses the code. */
final class LocalTypes implements TaskListener {
    private final Trees trees;
    private final Consumer<TypeElement> action;

    private LocalTypes(Trees trees, Consumer<TypeElement> action) {
        this.trees = trees;
        this.action = action;
    }

    /**
     * Has each local type, and each type within one, passed on once it is analysed.
     *
     * @throws IllegalArgumentException unless the environment is javac's own
     */
    static void watch(ProcessingEnvironment environment, Consumer<TypeElement> action) {
        JavacTask.instance(environment).addTaskListener(new LocalTypes(Trees.instance(environment), action));
    }

    @Override
    public void finished(TaskEvent event) {
        TreePath path = event.getKind() == TaskEvent.Kind.ANALYZE && event.getTypeElement() != null
                ? trees.getPath(event.getTypeElement())
                : null;
        if (path == null) {
            return;
        }
        new TreePathScanner<@Nullable Void, @Nullable Void>() {
            @Override
            public @Nullable Void visitClass(ClassTree tree, @Nullable Void unused) {
                if (trees.getElement(getCurrentPath()) instanceof TypeElement type && isLocal(type)) {
                    action.accept(type);
                }
                return super.visitClass(tree, null);
            }
        }.scan(path, null);
    }

    private static boolean isLocal(@Nullable Element element) {
        return element instanceof TypeElement type
                && type.getNestingKind() != NestingKind.TOP_LEVEL
                && (type.getNestingKind() != NestingKind.MEMBER || isLocal(type.getEnclosingElement()));
    }
}
