import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import org.eclipse.emf.codegen.ecore.generator.Generator;
import org.eclipse.emf.codegen.ecore.generator.GeneratorAdapterFactory;
import org.eclipse.emf.codegen.ecore.genmodel.GenJDKLevel;
import org.eclipse.emf.codegen.ecore.genmodel.GenModel;
import org.eclipse.emf.codegen.ecore.genmodel.GenModelFactory;
import org.eclipse.emf.codegen.ecore.genmodel.GenModelPackage;
import org.eclipse.emf.codegen.ecore.genmodel.GenPackage;
import org.eclipse.emf.codegen.ecore.genmodel.generator.GenBaseGeneratorAdapter;
import org.eclipse.emf.codegen.ecore.genmodel.generator.GenModelGeneratorAdapterFactory;
import org.eclipse.emf.codegen.util.CodeGenUtil;
import org.eclipse.emf.common.util.BasicMonitor;
import org.eclipse.emf.common.util.Diagnostic;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.plugin.EcorePlugin;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.util.Diagnostician;
import org.eclipse.emf.ecore.xmi.impl.EcoreResourceFactoryImpl;

/**
 * Turns the Ecore file in a bundle's folder {@code model} into Java, without a workspace. The bundle's {@code src-gen}
 * folder is replaced whole.
 *
 * <p>Arguments: the bundle's folder, and that of {@code org.cierzo.model}, whose classes the file may name as
 * {@code urn:cierzo:park#//Extension}. In the bundle {@code a.b}, a package "model" in {@code permit.ecore} becomes
 * {@code a.b.model.PermitPackage}.
 */
public final class GenerateModel {
    private static final String PARK_BUNDLE = "org.cierzo.model";

    private GenerateModel() {}

    public static void main(String[] args) throws IOException {
        Path bundle = Path.of(args[0]).toAbsolutePath().normalize();
        Path output = bundle.resolve("src-gen");
        ResourceSet resources = new ResourceSetImpl();
        resources.getResourceFactoryRegistry().getExtensionToFactoryMap().put("*", new EcoreResourceFactoryImpl());
        GenPackage park = genPackage(resources, Path.of(args[1]), "org.cierzo", List.of());
        resources.getPackageRegistry().put(park.getNSURI(), park.getEcorePackage());
        GenModel genModel = (bundle.endsWith(PARK_BUNDLE)
                        ? park
                        : genPackage(resources, bundle, bundle.getFileName().toString(), List.of(park)))
                .getGenModel();

        delete(output);
        EcorePlugin.getPlatformResourceMap().put("output", fileUri(output).appendSegment(""));
        GeneratorAdapterFactory.Descriptor.Registry.INSTANCE.addDescriptor(
                GenModelPackage.eNS_URI, GenModelGeneratorAdapterFactory.DESCRIPTOR);
        Generator generator = new Generator();
        generator.setInput(genModel);
        exitOnError(generator.generate(genModel, GenBaseGeneratorAdapter.MODEL_PROJECT_TYPE, new BasicMonitor()));
    }

    private static GenPackage genPackage(ResourceSet resources, Path bundle, String basePackage, List<GenPackage> used)
            throws IOException {
        Path file;
        try (var files = Files.newDirectoryStream(bundle.resolve("model"), "*.ecore")) {
            file = files.iterator().next();
        }
        EPackage ecore = (EPackage)
                resources.getResource(fileUri(file), true).getContents().get(0);
        exitOnError(Diagnostician.INSTANCE.validate(ecore));
        String prefix = CodeGenUtil.capName(fileUri(file).trimFileExtension().lastSegment());

        GenModel genModel = GenModelFactory.eINSTANCE.createGenModel();
        resources
                .createResource(URI.createURI(prefix + ".genmodel"))
                .getContents()
                .add(genModel);
        genModel.setModelName(prefix);
        genModel.setModelDirectory("/output");
        genModel.setComplianceLevel(GenJDKLevel.JDK170_LITERAL);
        genModel.setRootExtendsClass("org.eclipse.emf.ecore.impl.MinimalEObjectImpl$Container");
        genModel.setImportOrganizing(true);
        genModel.setOperationReflection(true);
        genModel.setSuppressGenModelAnnotations(true);
        genModel.getUsedGenPackages().addAll(used);
        genModel.initialize(List.of(ecore));
        genModel.setCanGenerate(true);
        GenPackage genPackage = genModel.getGenPackages().get(0);
        genPackage.setBasePackage(basePackage);
        genPackage.setPrefix(prefix);
        return genPackage;
    }

    private static URI fileUri(Path path) {
        return URI.createFileURI(path.toAbsolutePath().toString());
    }

    private static void delete(Path folder) throws IOException {
        if (Files.exists(folder)) {
            try (var paths = Files.walk(folder)) {
                for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(path);
                }
            }
        }
    }

    private static void exitOnError(Diagnostic diagnostic) {
        if (diagnostic.getSeverity() >= Diagnostic.ERROR) {
            print(diagnostic, "");
            System.exit(1);
        }
    }

    private static void print(Diagnostic diagnostic, String indent) {
        System.err.println(indent + diagnostic.getMessage());
        diagnostic.getChildren().forEach(child -> print(child, indent + "  "));
    }
}
